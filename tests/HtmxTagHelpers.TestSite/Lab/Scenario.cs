using System.Collections.Concurrent;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.TestSite;

/// <summary>A page and its handler, given by a test: /Lab renders the markup through Razor, and /reply runs the handler.</summary>
public sealed class Scenario
{
    private readonly ConcurrentDictionary<HttpRequest, CancellationToken> _held = new();

    public Func<IHtmlHelper, FormattableString> Markup { get; init; }

    /// <summary>Gives HTML text, an IActionResult, an IResult, a task of one of these, or null for no body.</summary>
    public Func<HttpContext, object> Reply { get; init; }

    /// <summary>What the pages that bind a form are to render.</summary>
    public FormPlan Form { get; init; }

    public ConcurrentQueue<SeenRequest> Requests { get; } = new();

    /// <summary>The user of each run of <see cref="Work"/>.</summary>
    public ConcurrentQueue<string> Runs { get; } = new();

    /// <summary>How many requests wait for the task that <see cref="Reply"/> gave them.</summary>
    public int Held => _held.Values.Count(aborted => !aborted.IsCancellationRequested);

    /// <summary>Notes the request, and runs the handler.</summary>
    public async Task<object> Answer(HttpRequest request)
    {
        var fields = request.Query.Concat(request.HasFormContentType ? await request.ReadFormAsync() : []);
        Requests.Enqueue(
            new(
                request.Method,
                request.Path + request.QueryString,
                request.Headers.ToDictionary(
                    header => header.Key,
                    header => header.Value.ToString(),
                    StringComparer.OrdinalIgnoreCase
                ),
                fields.ToDictionary(field => field.Key, field => field.Value.ToString())
            )
        );

        var reply = Reply(request.HttpContext);
        if (reply is not Task<object> later)
        {
            return reply;
        }

        _held[request] = request.HttpContext.RequestAborted;
        try
        {
            return await later;
        }
        finally
        {
            _held.TryRemove(request, out _);
        }
    }

    /// <summary>The markup as Razor would see it in a view: literal HTML, and values for it to write.</summary>
    public IEnumerable<object> Parts(IHtmlHelper html)
    {
        var markup = Markup(html);
        var marks = Enumerable.Range(0, markup.ArgumentCount).Select(_ => (object)"\0").ToArray();
        return string.Format(null, markup.Format, marks)
            .Split('\0')
            .SelectMany(
                (literal, i) =>
                    new[] { new HtmlString(literal), i < markup.ArgumentCount ? markup.GetArgument(i) : null }
            );
    }
}

public sealed record SeenRequest(
    string Method,
    string Url,
    Dictionary<string, string> Headers,
    Dictionary<string, string> Fields
);

public sealed class Scenarios
{
    public const string Cookie = "scenario";
    private readonly ConcurrentDictionary<string, Scenario> _all = new();

    public string Add(Scenario scenario)
    {
        var id = Guid.NewGuid().ToString("N");
        _all[id] = scenario;
        return id;
    }

    public Scenario Of(HttpContext http) => _all[http.Request.Cookies[Cookie]];
}
