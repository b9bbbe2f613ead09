using System.Text.Json;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Sends a page's requests with an antiforgery token, as our script does: as rendered, unless that is stale.</summary>
internal sealed partial class Tokens
{
    private const int TailLetters = 16;

    private readonly Connection _connection;
    private readonly ScriptSettings _settings;
    private readonly Dictionary<string, TokenOwner> _byTail = [];

    /// <summary>What a boosted navigation to another user's page has left standing.</summary>
    private readonly Dictionary<IElement, TokenOwner> _leftStanding = [];
    private TokenOwner _page;

    /// <summary>Without AddHtmx(), the token of the newest page.</summary>
    private (string Value, TokenOwner Owner)? _embedded;

    public Tokens(Connection connection, ScriptSettings settings, string html)
    {
        _connection = connection;
        _settings = settings;
        TakeEmbeddedToken(settings, isAfterAction: false);
        _page = TokenOwner.Of(settings, Stamp);
        foreach (Match token in TokenText().Matches(html))
        {
            _byTail[TailOf(token.Value)] = _page with { };
        }
    }

    public string Tab { get; } = Guid.NewGuid().ToString("N");

    /// <summary>What history stores with a copy of the page.</summary>
    public TokenOwner Owner
    {
        get => _page with { Stamp = "" };
        set => _page = value with { };
    }

    private string? Stamp => _embedded?.Owner.User ?? _connection.Cookies.Read(_connection.Address, "htmx-user");

    private bool CanSeeStamp => !_settings.HasCookiePolicy || Stamp is not null;

    /// <summary>Without AddHtmx(), only the token in a whole page tells of a sign-in.</summary>
    public void TakeEmbeddedToken(ScriptSettings told, bool isAfterAction)
    {
        if (told.Token is not { } token || _settings.TokenUrl is not null)
        {
            return;
        }

        var isOwnSignIn = told.User == _embedded?.Owner.User ? _embedded?.Owner.IsOwnSignIn == true : isAfterAction;
        var owner = TokenOwner.Of(told, stamp: told.User) with { IsOwnSignIn = isOwnSignIn };
        _embedded = (token, _byTail[TailOf(token)] = owner);
    }

    public void NoteNewPage(ScriptSettings told, IEnumerable<IElement> earlierElements)
    {
        foreach (var element in told.User == _page.User ? [] : earlierElements)
        {
            _leftStanding.TryAdd(element, _page);
        }

        _page = TokenOwner.Of(told, Stamp);
    }

    /// <param name="request">The request.</param>
    /// <param name="inField">The token among its values, which is never sent in a URL.</param>
    /// <param name="element">Null for a direct call, which is for whoever is signed in now.</param>
    public async Task<Response> SendAsync(Request request, string? inField, IElement? element)
    {
        request.Tab = Tab;
        TokenOwner? owner = null;
        if (request.Method != "GET")
        {
            // History leaves an empty header in place of a token.
            var hasHeader = request.Headers.Remove(_settings.Header ?? "", out var inHeader) && inHeader != "";
            var rendered = hasHeader ? inHeader : inField;
            owner = OwnerOf(rendered, element);
            var isStale = owner is not null && (rendered is null || owner.Stamp != Stamp || !CanSeeStamp);

            // A token that the layout hands down says nothing about the form below it.
            var isInherited =
                hasHeader && element?.GetAttribute("hx-headers")?.Contains(inHeader!, StringComparison.Ordinal) != true;
            bool MayGoAs(TokenOwner now) =>
                owner!.MayGoAs(now) && (!isInherited || OwnerOf(inField, element)?.MayGoAs(now) == true);

            var fresh = isStale ? _embedded ?? await FetchAsync(owner!) : null;
            Put(request, fresh is var (value, now) && (element is null || MayGoAs(now)) ? value : rendered);
        }

        var stamp = Stamp;
        var asks = stamp != _page.Stamp || !CanSeeStamp;
        request.Headers["HX-Script"] = ScriptHeader(
            ("user", element is null ? null : owner?.User),
            ("asks", asks ? "user" : null)
        );
        var response = await _connection.SendAsync(request);
        if (ReadNote(response, stamp) is { } content && response.Status < 400)
        {
            _page.TakeContentOf(content, () => BringsTokenless(response));
        }

        return response;
    }

    private static string TailOf(string token) => token[Math.Max(0, token.Length - TailLetters)..];

    private TokenOwner? OwnerOf(string? token, IElement? element) =>
        token is not null ? _byTail.GetValueOrDefault(TailOf(token))
        : element is null ? _page
        : _leftStanding.GetValueOrDefault(element, _page);

    private bool BringsTokenless(Response response) =>
        Selectors
            .Within(Markup.Parse(response.AsHtml), "[hx-post],[hx-put],[hx-patch],[hx-delete]")
            .Exists(element =>
                !TokenText().IsMatch(element.GetAttribute("hx-headers") ?? element.GetAttribute("hx-vals") ?? "")
                && element.Closest("form")?.QuerySelector($"[name='{_settings.Field}']") is null
            );

    private string ScriptHeader(params (string Name, string? Value)[] parts) =>
        $"true;tab={Tab}"
        + string.Concat(parts.Where(part => part.Value is not null).Select(part => $";{part.Name}={part.Value}"));

    private async Task<(string Value, TokenOwner Owner)?> FetchAsync(TokenOwner owner)
    {
        if (owner.TokenUrl is null)
        {
            return null;
        }

        var stamp = Stamp;
        var request = new Request("GET", _connection.OwnUrl(owner.TokenUrl));
        request.Headers["HX-Script"] = ScriptHeader(("schemes", owner.Schemes));
        var response = await _connection.SendAsync(request);
        return response is { Status: 200, MediaType: "application/json" } && ReadNote(response, stamp) is { } fresh
            ? (JsonSerializer.Deserialize<string>(response.Text)!, fresh)
            : null;
    }

    private TokenOwner? ReadNote(Response response, string? stampOfRequest)
    {
        var note = FormValues.InQuery(response["HX-Token-Note"]);
        if (note.Get("user") is not { } user)
        {
            return null;
        }

        var owner = new TokenOwner(note.Get("schemes"), note.Get("tokenUrl"), note.Get("stamp"))
        {
            User = user,
            IsOwnSignIn = note.Get("isOwnSignIn") is not null,
        };
        if (note.Get("tail") is { } tail)
        {
            _byTail[tail] = owner;
        }

        if (_page.Stamp == stampOfRequest)
        {
            _page.User ??= user;
        }

        return owner;
    }

    private void Put(Request request, string? token)
    {
        if (token is null)
        {
            return;
        }

        if (_settings.Header is { } header)
        {
            request.Headers[header] = token;
        }
        else
        {
            request.Form?.Set(_settings.Field, token);
        }
    }

    // What data protection makes is Base64 for URLs, and longer than this.
    [GeneratedRegex(@"[\w-]{100,}")]
    private static partial Regex TokenText();
}
