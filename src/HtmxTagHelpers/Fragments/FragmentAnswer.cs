using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>Which parts of a view to answer with. Pages and controllers differ only in how the view is run.</summary>
internal sealed class FragmentAnswer
{
    private readonly string _name;
    private readonly List<(string Name, string Target, SwapStyle? Swap)> _outOfBand = [];

    public FragmentAnswer(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        _name = name;
    }

    public string? Title { get; set; }

    public static bool IsWanted(HttpRequest request) => request.WantsFragment() || request.LazyFragment() is not null;

    public void AddOutOfBand(string name, string target, SwapStyle? swap)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        _outOfBand.Add((name, HxSelector.Checked(target), swap));
    }

    /// <param name="action">The request.</param>
    /// <param name="statusCode">The status, if the result has one.</param>
    /// <param name="runView">Runs the view without its layout, and gives its path.</param>
    public async Task WriteAsync(ActionContext action, int? statusCode, Func<Task<string>> runView)
    {
        var pending = PendingResponse.Of(action.HttpContext);
        var lazyName = pending.Http.Request.LazyFragment();

        // A lazy section asks for its own fragment, whatever the handler would send to other requests.
        var answer = lazyName is null ? this : new(lazyName);
        var capture = new FragmentCapture([answer._name, .. answer._outOfBand.Select(part => part.Name)])
        {
            LazyName = lazyName,
        };
        pending.Http.SetFeature(capture);
        string path;
        try
        {
            path = await runView();
        }
        finally
        {
            pending.Http.SetFeature<FragmentCapture>(null);
        }

        // Any client can ask for any name, and that is no fault of the server.
        if (
            lazyName is not null
            && !capture.HasAll
            && !pending.Http.RequestServices.GetRequiredService<IHostEnvironment>().IsDevelopment()
        )
        {
            Log.LazyFragmentMissing(Log.For(pending.Http), path);
            pending.Http.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        await UpdateAppender.WriteFragmentAsync(
            pending,
            answer.Compose(capture, pending.App.Dialect, path),
            statusCode
        );
    }

    // It follows the main content, because Chromium drops table rows that follow a title.
    private string TitleAfter(string main, Dialect dialect)
    {
        var text = HtmlEncoder.Default.Encode(Title ?? "");

        // htmx 2 looks at the first title only, which may be an SVG icon's.
        return Title is null ? ""
            : main.Contains("<title", StringComparison.OrdinalIgnoreCase)
                ? new UpdatePlace("head > title", SwapStyle.InnerHTML, dialect).Wrap(text)
            : $"<title>{text}</title>";
    }

    private string Compose(FragmentCapture capture, Dialect dialect, string path)
    {
        try
        {
            var main = capture[_name];
            var title = TitleAfter(main, dialect);
            var updates = string.Concat(
                _outOfBand.Select(part => new UpdatePlace(part.Target, part.Swap, dialect).Wrap(capture[part.Name]))
            );
            return UpdatePlace.MainBefore(main, updates) + title + updates;
        }
        catch (HtmxException error)
        {
            throw new HtmxException($"{path}: {error.Message}");
        }
    }
}
