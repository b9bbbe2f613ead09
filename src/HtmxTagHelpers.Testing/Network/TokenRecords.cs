namespace HtmxTagHelpers.Testing;

/// <summary>Whom a token was made for, and the value that the cookie htmx-user had then.</summary>
internal sealed class TokenRecord(string? user, string? schemes, string? stamp)
{
    /// <summary>Null for a page out of a shared cache, until the first token tells who has opened it.</summary>
    public string? User { get; set; } = user;

    public string? Schemes => schemes;

    public string? Stamp => stamp;

    /// <summary>Ann's form must not be saved with Bob's token. A visitor's may.</summary>
    public bool MayBeReplacedBy(TokenRecord fresh) => User == fresh.User || User == "anonymous";
}

/// <summary>The record of each token that a document has seen.</summary>
internal sealed class TokenRecords(TokenRecord first)
{
    private const int TailLetters = 16;

    private readonly Dictionary<string, TokenRecord> _byTail = [];
    private TokenRecord _ofDocument = first;

    /// <summary>What a boosted navigation to another user's page has left standing.</summary>
    private readonly Dictionary<IElement, TokenRecord> _leftStanding = [];

    /// <summary>For elements that have no token.</summary>
    public TokenRecord OfPage { get; private set; } = first;

    public TokenRecord Of(string? token, IElement? element = null)
    {
        if (token is not null)
        {
            return _byTail.GetValueOrDefault(TailOf(token), _ofDocument);
        }

        return element is null ? OfPage : _leftStanding.GetValueOrDefault(element, OfPage);
    }

    public void NoteNewPage(TokenRecord owner, IEnumerable<IElement> earlierElements)
    {
        foreach (var element in owner.User == OfPage.User ? [] : earlierElements)
        {
            _leftStanding.TryAdd(element, OfPage);
        }

        OfPage = owner;
    }

    public void Add(string token, TokenRecord record) => _byTail[TailOf(token)] = record;

    public void Restore(TokenRecord owner) => OfPage = _ofDocument = owner;

    /// <summary>After this tab's own sign-in or sign-out, all that it shows is the new user's.</summary>
    public void HandOverTo(string? user)
    {
        foreach (var record in _byTail.Values.Concat(_leftStanding.Values).Append(OfPage).Append(_ofDocument))
        {
            record.User = user;
        }
    }

    private static string TailOf(string token) => token[Math.Max(0, token.Length - TailLetters)..];
}
