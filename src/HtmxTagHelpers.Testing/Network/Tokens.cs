using System.Text.Json;

namespace HtmxTagHelpers.Testing;

/// <summary>Sends a page's requests with an antiforgery token, as our script does.</summary>
internal sealed class Tokens
{
    private const int MostRepeats = 3;
    private const string Repeatable = "HX-Repeatable";

    private readonly Connection _connection;
    private readonly ScriptSettings _settings;
    private readonly string? _userOfPage;

    /// <summary>The empty one is what history leaves of a token.</summary>
    private readonly HashSet<string?> _stale = [""];
    private (string? Token, string? User) _stored;

    public Tokens(Connection connection, ScriptSettings settings)
    {
        _connection = connection;
        _settings = settings;
        _userOfPage = User;
        Store(settings.Token);
    }

    /// <summary>The server changes this cookie at each sign-in and sign-out.</summary>
    private string? User => _connection.Cookies.Read(_connection.Address, "htmx-user");

    private string? AtHand => _stored.User == User || _settings.TokenUrl is null ? _stored.Token : null;

    /// <summary>Without AddHtmx() only the token of a boosted page tells of a sign-in.</summary>
    public void FollowNewPage(ScriptSettings? settings)
    {
        if (settings?.Token is { } token && _settings.TokenUrl is null)
        {
            _stale.Add(AtHand ?? "");
            Store(token);
        }
    }

    /// <param name="request">The request.</param>
    /// <param name="inField">The token among its values, which is never sent in a URL.</param>
    public async Task<Response> SendAsync(Request request, string? inField)
    {
        var inHeader = _settings.Header is { } name ? request.Headers.GetValueOrDefault(name) : null;
        if (inHeader is not null && _stale.Contains(inHeader))
        {
            request.Headers.Remove(_settings.Header!);
        }

        request.Headers["HX-Script"] = "true";
        if (request.Method == "GET")
        {
            return await _connection.SendAsync(request);
        }

        var token = IfFresh(inHeader) ?? IfFresh(inField) ?? AtHand ?? await FetchAsync();
        var isInDoubt = token is null || !IsTrusted(token) || inHeader == "";
        var repeats = isInDoubt && _settings.TokenUrl is not null ? MostRepeats : 0;
        return await SendAsync(request, token, repeats);
    }

    private async Task<Response> SendAsync(Request request, string? token, int repeats)
    {
        Put(request, token);
        request.Headers.Remove(Repeatable);
        if (repeats > 0)
        {
            request.Headers[Repeatable] = "true";
        }

        var response = await _connection.SendAsync(request);
        if (response["HX-Token"] is not { } offered)
        {
            return response;
        }

        _stale.Add(token ?? "");
        Store(offered);
        return repeats > 0 ? await SendAsync(request, offered, repeats - 1) : response;
    }

    private string? IfFresh(string? token) => _stale.Contains(token) ? null : token;

    private bool IsTrusted(string token) => User == (token == _stored.Token ? _stored.User : _userOfPage);

    private void Store(string? token) => _stored = (token, User);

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

    private async Task<string?> FetchAsync()
    {
        if (_settings.TokenUrl is not { } url)
        {
            return null;
        }

        var request = new Request("GET", _connection.OwnUrl(url)) { Headers = { ["HX-Script"] = "true" } };
        var response = await _connection.SendAsync(request);
        if (response is { Status: 200, MediaType: "application/json" })
        {
            Store(JsonSerializer.Deserialize<string>(response.Text));
        }

        return AtHand;
    }
}
