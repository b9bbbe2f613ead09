using System.Text;
using System.Text.Encodings.Web;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>Which parts of a view to answer with. Pages and controllers differ only in how the view is run.</summary>
internal sealed class FragmentAnswer
{
    private readonly List<(string Name, UpdatePlace Place)> _outOfBand = [];

    public FragmentAnswer(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        Name = name;
    }

    public string Name { get; }

    public string? Title { get; set; }

    private IEnumerable<string> Names => _outOfBand.Select(part => part.Name).Prepend(Name);

    public static bool IsWanted(HttpRequest request) =>
        request.WantsFragment() || request.LazyFragment() is not null || OpenedHandler.Runs(request.HttpContext);

    public void AddOutOfBand(string name, string target, SwapStyle? swap)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        _outOfBand.Add((name, UpdatePlace.Of(target, swap)));
    }

    /// <param name="http">The request.</param>
    /// <param name="runView">Runs the view without its layout, and gives its path.</param>
    public async Task WriteAsync(HttpContext http, Func<SilentRazor, Task<string>> runView)
    {
        _outOfBand.ForEach(part => HtmxApp.Of(http).Readable(part.Place.Target));

        // A lazy section asks for its own fragment, whatever the handler would send to other requests.
        var lazyName = OpenedHandler.Runs(http) ? null : http.Request.LazyFragment();
        var answer = lazyName is null ? this : new(lazyName);
        if (http.Request.FromDialog())
        {
            // The tab keeps the title of the page beneath.
            answer.Title = null;
        }

        var capture = new FragmentCapture(http, answer.Names) { LazyName = lazyName };
        var path = await capture.RunAsync(runView);

        // Any client can ask for any name, and that is no fault of the server.
        if (lazyName is not null && !capture.HasAll && !IsDevelopment(http))
        {
            Log.LazyFragmentMissing(Log.For(http), path, capture.LazyAdvice);
            http.Response.StatusCode = StatusCodes.Status404NotFound;
            http.Response.ContentType = null;
            return;
        }

        await HtmlBody.WriteFragmentAsync(http.Response, answer.Compose(capture, HtmxApp.Of(http).Dialect, path));
    }

    private static bool IsDevelopment(HttpContext http) =>
        http.RequestServices.GetRequiredService<IHostEnvironment>().IsDevelopment();

    private string Compose(FragmentCapture capture, Dialect dialect, string path)
    {
        try
        {
            var main = capture[Name];
            var needsBlank = _outOfBand.Count > 0 && string.IsNullOrWhiteSpace(main);
            var html = new StringBuilder(needsBlank ? UpdatePlace.BlankContent : main);
            html.Append(TitleAfter(main, dialect));
            foreach (var (name, place) in _outOfBand)
            {
                html.Append(place.Wrap(capture[name], dialect));
            }

            return html.ToString();
        }
        catch (HtmxException error)
        {
            throw new HtmxException($"{path}: {error.Message}");
        }
    }

    // It follows the main content, because Chromium drops table rows that follow a title.
    private string TitleAfter(string main, Dialect dialect)
    {
        if (Title is null)
        {
            return "";
        }

        // htmx 2 looks at the first title only, which may be an SVG icon's.
        var text = HtmlEncoder.Default.Encode(Title);
        return main.Contains("<title", StringComparison.OrdinalIgnoreCase)
            ? new UpdatePlace("head > title", SwapStyle.InnerHTML).Wrap(text, dialect)
            : $"<title>{text}</title>";
    }
}
