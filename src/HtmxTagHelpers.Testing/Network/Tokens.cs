using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>Sends a page's requests with an antiforgery token, as our script does: each once, and for the page's user.</summary>
internal sealed class Tokens
{
    private readonly Connection _connection;
    private readonly ScriptSettings _settings;
    private readonly TokenRecords _records;

    /// <summary>Without AddHtmx(), the tokens of earlier pages.</summary>
    private readonly HashSet<string?> _superseded = [null];
    private string? _embedded;
    private string? _ownSignIn;

    public Tokens(Connection connection, ScriptSettings settings)
    {
        _connection = connection;
        _settings = settings;
        _embedded = settings.Token;
        _records = new(new(settings.User, settings.Schemes, Stamp));
    }

    public string Tab { get; } = Guid.NewGuid().ToString("N");

    /// <summary>What history stores with a copy of the page.</summary>
    public TokenRecord Owner
    {
        get => new(_records.OfPage.User, _records.OfPage.Schemes, stamp: "");
        set => _records.Restore(value);
    }

    private string? Stamp => _connection.Cookies.Read(_connection.Address, "htmx-user");

    /// <summary>Without AddHtmx(), only the token in a whole page tells of a sign-in.</summary>
    public void TakeEmbeddedToken(ScriptSettings told, bool mayHaveSignedIn)
    {
        if (told.Token is not { } token || _settings.TokenUrl is not null)
        {
            return;
        }

        if (mayHaveSignedIn)
        {
            _records.HandOverTo(told.User);
        }

        _superseded.Add(_embedded);
        _records.Add(_embedded = token, new(told.User, null, null));
    }

    public void NoteNewPage(ScriptSettings told, IEnumerable<IElement> earlierElements) =>
        _records.NoteNewPage(new(told.User, told.Schemes, null), earlierElements);

    /// <param name="request">The request.</param>
    /// <param name="inField">The token among its values, which is never sent in a URL.</param>
    /// <param name="element">Null for a direct call, which is for whoever is signed in now.</param>
    public async Task<Response> SendAsync(Request request, string? inField, IElement? element)
    {
        request.Tab = Tab;
        request.Headers["HX-Script"] = ScriptHeader(null, null);
        if (request.Method != "GET")
        {
            // History leaves an empty header in place of a token.
            var own =
                request.Headers.Remove(_settings.Header ?? "", out var inHeader) && inHeader != "" ? inHeader : inField;
            Put(request, _settings.TokenUrl is null ? EmbeddedFor(own) : await ServedForAsync(own, element));
            request.Headers["HX-Script"] = ScriptHeader(
                "user",
                element is null ? null : _records.Of(own, element).User
            );
        }

        var response = await _connection.SendAsync(request);
        ReadNote(response);
        return response;
    }

    private string ScriptHeader(string? part, string? value) =>
        value is null ? $"true;tab={Tab}" : $"true;tab={Tab};{part}={value}";

    private string? EmbeddedFor(string? own) =>
        _superseded.Contains(own) && _records.Of(own).MayBeReplacedBy(_records.Of(_embedded)) ? _embedded : own;

    /// <summary>With another user's token at hand, the old one goes, and the framework refuses it.</summary>
    private async Task<string?> ServedForAsync(string? own, IElement? element)
    {
        var old = _records.Of(own, element);
        var canSeeStamp = !_settings.HasCookiePolicy || Stamp is not null;
        if (own is not null && old.Stamp == Stamp && canSeeStamp)
        {
            return own;
        }

        var request = new Request("GET", _connection.OwnUrl(_settings.TokenUrl!));
        request.Headers["HX-Script"] = ScriptHeader("schemes", old.Schemes);
        var response = await _connection.SendAsync(request);
        if (response is not { Status: 200, MediaType: "application/json" } || ReadNote(response) is not { } fresh)
        {
            return own;
        }

        old.User ??= fresh.User;
        return element is null || old.MayBeReplacedBy(fresh) ? JsonSerializer.Deserialize<string>(response.Text) : own;
    }

    private TokenRecord? ReadNote(Response response)
    {
        var note = FormValues.InQuery(response["HX-Token-Note"]);
        if (note.Get("tail") is not { } tail)
        {
            return null;
        }

        var record = new TokenRecord(note.Get("user"), note.Get("schemes"), note.Get("stamp"));
        if (note.Get("isOwnSignIn") is not null && record.User != _ownSignIn)
        {
            _records.HandOverTo(_ownSignIn = record.User);
        }

        _records.Add(tail, record);
        return record;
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
}
