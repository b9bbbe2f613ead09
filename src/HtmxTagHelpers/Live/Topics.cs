using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace HtmxTagHelpers;

/// <summary>Turns a topic into a ticket that only this app can have made, and back.</summary>
internal sealed class Topics(IDataProtectionProvider protection)
{
    public const int MostCharacters = 200;
    public const int MostForOnePage = 100;

    // Well above the ticket of the longest topic.
    private const int MostTicketCharacters = 2000;

    private readonly IDataProtector _protector = protection.CreateProtector("HtmxTagHelpers.Live.Topic");

    /// <summary>What is wrong with a topic; null if nothing is.</summary>
    public static string? WhyNot(string topic)
    {
        if (string.IsNullOrWhiteSpace(topic))
        {
            return "The topic is empty. Give it a name, such as 'orders'.";
        }

        return topic.Length > MostCharacters
            ? $"The topic has {topic.Length} characters, and the limit is {MostCharacters}. Name it by an id."
            : null;
    }

    public string TicketFor(string topic) => _protector.Protect(topic);

    /// <summary>Null for a ticket that is forged, or whose key this server lacks.</summary>
    public string? TopicOf(string? ticket)
    {
        if (ticket is not { Length: > 0 and <= MostTicketCharacters })
        {
            return null;
        }

        try
        {
            return _protector.Unprotect(ticket);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
