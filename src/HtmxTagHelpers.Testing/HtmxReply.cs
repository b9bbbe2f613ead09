using System.Net;

namespace HtmxTagHelpers.Testing;

/// <summary>What the app answered, after any HTTP redirects. It reads the same on both htmx versions.</summary>
public sealed class HtmxReply
{
    internal static readonly HtmxReply None = new(null, null);
    private readonly Response? _response;
    private readonly Dialect? _dialect;

    internal HtmxReply(Response? response, Dialect? dialect)
    {
        _response = response;
        _dialect = dialect;
    }

    /// <summary>Whether the action sent a request. If it did not, the other properties throw.</summary>
    public bool WasSent => _response is not null;

    /// <summary>The URL that answered.</summary>
    public Uri Url => Response.Url;

    /// <summary>The status.</summary>
    public HttpStatusCode StatusCode => (HttpStatusCode)Response.Status;

    /// <summary>The headers, by names in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers => Response.Headers;

    /// <summary>The body as text, with its updates.</summary>
    public string Body => Response.Text;

    /// <summary>Where <c>HX-Redirect</c> or <c>HX-Location</c> sends the page; null if neither is set.</summary>
    public string? Redirect =>
        Response["HX-Redirect"]
        ?? Response.Streamed(StreamEvents.Redirect).FirstOrDefault()
        ?? (Relocation.In(Response) ?? StreamedRelocation)?.Path;

    /// <summary>The toasts, also those that wait for the next page.</summary>
    public IReadOnlyList<HtmxToast> Toasts =>
        [
            .. Commands.ToastsIn([
                .. Response.WaitingCommands,
                .. Response.EarlyCommands,
                .. ResponseEvents.CommandsIn(Response),
                .. Response.Streamed(StreamEvents.WaitingToasts).SelectMany(WaitingToasts.Decode),
            ]),
        ];

    /// <summary>The events, of all timings.</summary>
    public IReadOnlyList<HtmxReplyEvent> Events =>
        [.. ResponseEvents.All(Response).Where(fired => fired.Name != Commands.Event)];

    /// <summary>The updates and out-of-band elements.</summary>
    public IReadOnlyList<HtmxReplyUpdate> Updates =>
        [
            .. HtmlParts
                .SelectMany(html => new ResponseBody(html, _dialect!).TakeSideParts(selectOob: null))
                .Select(part => part.ToUpdate())
                .Where(update => Response.CommandMark is not { } mark || !update.Html.Contains(mark)),
        ];

    /// <summary>The file that the browser would save; null if the response is no attachment.</summary>
    public HtmxFile? Download => Response.Download;

    private IEnumerable<string> HtmlParts => Response.IsStream ? Response.Streamed(StreamEvent.Updates) : [Body];

    private Relocation? StreamedRelocation =>
        Relocation.Parse(Response.Streamed(StreamEvents.Location).FirstOrDefault());

    private Response Response =>
        _response
        ?? throw new HtmxTestException(
            "The action sent no request, so there is no reply. Check the element's verb and hx-trigger."
        );
}
