using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Antiforgery;

namespace HtmxTagHelpers.Tests;

/// <summary>What <see cref="AccountsApp"/> knows of one browser.</summary>
internal sealed class Ledger
{
    private static readonly ConditionalWeakTable<Scenario, Ledger> All = [];

    private readonly ConcurrentDictionary<int, Rendering> _renderings = new();
    private readonly ConcurrentDictionary<string, Area> _liveSessions = new();
    private int _lastRendering;

    public ClaimShape Shape { get; set; }

    public int LastRendering => _lastRendering;

    public ConcurrentQueue<Save> Saves { get; } = new();

    public static Ledger Of(Scenario scenario) => All.GetOrCreateValue(scenario);

    public static Ledger Of(HttpContext http) => Of(http.RequestServices.GetRequiredService<Scenarios>().Of(http));

    /// <summary>Notes whom this response is for, and with which token. The markup holds only the number.</summary>
    public int NoteRendering(HttpContext http)
    {
        var token = http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http).RequestToken;
        var number = Interlocked.Increment(ref _lastRendering);
        _renderings[number] = new(number, Area.Of(http), People.NameOf(http.User), token);
        return number;
    }

    public Rendering RenderingOf(int number) => _renderings[number];

    public string StartSession(Area area)
    {
        var session = Guid.NewGuid().ToString();
        _liveSessions[session] = area;
        return session;
    }

    public bool IsLive(string session) => _liveSessions.ContainsKey(session);

    public void RevokeSessions(Area area)
    {
        foreach (var session in _liveSessions.Where(session => session.Value == area))
        {
            _liveSessions.TryRemove(session);
        }
    }
}

internal sealed record Rendering(int Number, Area Area, string User, string Token);

/// <param name="Of">The response that brought the element.</param>
/// <param name="User">Who was signed in when the request came.</param>
/// <param name="IsAccepted">What the app said to the request.</param>
/// <param name="IsRenderedTokenGood">What the framework alone says to the token of that response.</param>
internal sealed record Save(Rendering Of, string User, bool IsAccepted, bool IsRenderedTokenGood)
{
    public override string ToString() => $"{Of.User}'s, {(IsAccepted ? "saved as" : "refused for")} {User}";
}
