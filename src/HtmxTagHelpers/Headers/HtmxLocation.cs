using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>A navigation that htmx makes with a request of its own, without reloading the page.</summary>
public sealed class HtmxLocation
{
    /// <summary>The URL to get. It may start with <c>~/</c>.</summary>
    public required string Path { get; set; }

    /// <summary>A CSS selector for the element that counts as sending the request.</summary>
    public string? Source { get; set; }

    /// <summary>A CSS selector for the element that takes the response; null for the body.</summary>
    public string? Target { get; set; }

    /// <summary>How the response is put in: a <see cref="SwapStyle"/>, or its text.</summary>
    public string? Swap { get; set; }

    /// <summary>A CSS selector for the part of the response to use.</summary>
    public string? Select { get; set; }

    /// <summary>Parts of the response that replace their namesakes in the page.</summary>
    public string? SelectOob { get; set; }

    /// <summary>Values for the query.</summary>
    public IDictionary<string, object?>? Values { get; set; }

    /// <summary>Request headers. Their values must be ASCII.</summary>
    public IDictionary<string, string>? Headers { get; set; }

    /// <summary>
    /// The new history entry: a URL, <c>false</c> for none, or by default <c>true</c> for <see cref="Path"/>.
    /// </summary>
    public object? Push { get; set; }

    /// <summary>A URL that replaces the current history entry, instead of a new entry.</summary>
    public string? Replace { get; set; }

    internal string UrlFor(HttpRequest request) =>
        QueryValues.AddTo(Urls.ForBrowser(Path, request), Values ?? new Dictionary<string, object?>());

    // Always JSON: htmx 4 misreads some plain paths.
    internal string ToJson(HttpRequest request)
    {
        string?[] selectors = [Source, Target, Select, SelectOob];
        if (selectors.OfType<string>().FirstOrDefault(XPathForm.Starts) is { } path)
        {
            throw new HtmxException($"An HtmxLocation has the selector '{path}'. {XPathForm.Places}");
        }

        var headers = new JsonObject();
        foreach (var (name, value) in Headers ?? new Dictionary<string, string>())
        {
            headers[HeaderText.RequestName(name)] = HeaderText.RequestValue(name, value);
        }

        // htmx 2 would not say that it is loading a whole page, and would get a fragment.
        var fillsBody = (Source is null && Target is null) || Target is "body";
        if (fillsBody || Select is not null)
        {
            headers[HtmxRequestHeaders.Keys.RequestType] = "full";
        }

        (string Key, JsonNode? Value)[] entries =
        [
            ("path", UrlFor(request)),
            ("source", Source),
            ("target", Target),
            ("swap", Swap),
            ("select", Select),
            ("selectOOB", SelectOob),
            ("headers", headers.Count > 0 ? headers : null),
            ("push", PushText(request)),
            ("replace", Replace is null ? null : Urls.ForBrowser(Replace, request)),
        ];
        return JsonEntries.WithoutNulls(entries).ToJsonString();
    }

    private string? PushText(HttpRequest request) =>
        (Push, Replace) switch
        {
            // htmx 2 pushes unless told otherwise, and 'false' would cancel the replacing too.
            (null or false or "false", not null) => "",
            (_, not null) => throw new HtmxException(
                "An HtmxLocation cannot both push and replace a history entry. Set only one of Push and Replace."
            ),
            (null, _) => null,
            (bool push, _) => push ? "true" : "false",
            (string url, _) => Urls.ForBrowser(url, request),
            _ => throw new HtmxException($"HtmxLocation.Push is a {Push.GetType().Name}. Give true, false or a URL."),
        };
}
