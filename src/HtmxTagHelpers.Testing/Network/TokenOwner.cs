namespace HtmxTagHelpers.Testing;

/// <summary>Whom a page or a token was rendered for, and the value that the cookie htmx-user had then.</summary>
internal sealed record TokenOwner(string? Schemes, string? TokenUrl, string? Stamp)
{
    private const string Anonymous = "anonymous";

    /// <summary>Null for a page out of a shared cache, until the server tells who has opened it.</summary>
    public string? User { get; set; }

    /// <summary>Whether an action in this tab has signed that user in, or out.</summary>
    public bool IsOwnSignIn { get; init; }

    public static TokenOwner Of(ScriptSettings told, string? stamp) =>
        new(told.Schemes, told.TokenUrl, stamp) { User = told.User };

    /// <summary>Ann's form must not be saved with Bob's token. A visitor's may.</summary>
    public bool MayGoAs(TokenOwner now) =>
        User is not null && (User == now.User || User == Anonymous || now.IsOwnSignIn);

    /// <summary>A visitor's page that takes in Ann's elements is hers. One with Ann's and Bob's is no one's to send.</summary>
    public void TakeContentOf(TokenOwner content, Func<bool> bringsTokenless)
    {
        var isOther = content.User != Anonymous && content.User != User && content.Schemes == Schemes;
        if (isOther && (content.IsOwnSignIn || bringsTokenless()))
        {
            User = MayGoAs(content) ? content.User : "several";
        }
    }
}
