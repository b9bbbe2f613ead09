using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;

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
        var context = HtmxContext.Of(action.HttpContext);
        var lazyName = context.Http.Request.LazyFragment();

        // A lazy section asks for its own fragment, whatever the handler would send to other requests.
        var answer = lazyName is null ? this : new(lazyName);
        var capture = context.Capture = new([answer._name, .. answer._outOfBand.Select(part => part.Name)]) { LazyName = lazyName };
        string path;
        try
        {
            path = await runView();
        }
        finally
        {
            context.Capture = null;
        }

        var html = answer.Compose(capture, context.App.Dialect, path);
        context.Http.Response.StatusCode = statusCode ?? context.Http.Response.StatusCode;
        context.AnswersWithFragment = true;
        await UpdateAppender.WriteAsync(context.Http.Response, html);
    }

    private string Compose(FragmentCapture capture, Dialect dialect, string path)
    {
        try
        {
            var main = capture[_name];
            var title = Title is null ? "" : $"<title>{HtmlEncoder.Default.Encode(Title)}</title>";
            var updates = string.Concat(_outOfBand.Select(part => new UpdatePlace(part.Target, part.Swap, dialect).Wrap(capture[part.Name])));
            return title + (string.IsNullOrWhiteSpace(main) && title.Length + updates.Length > 0 ? UpdatePlace.BlankContent : main) + updates;
        }
        catch (HtmxException error)
        {
            throw new HtmxException($"{path}: {error.Message}");
        }
    }
}
