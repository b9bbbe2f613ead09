using System.Diagnostics;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.TestSite;

/// <summary>Values that would fill a small heap. A heap's limit holds for a whole process.</summary>
public static class HugeValues
{
    public static object Named(string name) =>
        name switch
        {
            "endless-texts" => Endless(_ => new string('x', 10_000)),
            "endless-objects" => Endless(_ => new { Text = new string('x', 10_000) }),
            "endless-pairs" => Endless(i => KeyValuePair.Create($"key{i}", (object)new string('x', 10_000))),
            "small-pairs" => Endless(i => KeyValuePair.Create($"key{i}", (object)i)),
            "one-text" => new string('ü', 30_000_000),
            "shared-nodes" => Enumerable.Range(0, 30).Aggregate((Node)null, (below, _) => new(below, below)),
            _ => throw new ArgumentException($"No value is named {name}.", nameof(name)),
        };

    /// <summary>Gives the library's refusal, after how long it took.</summary>
    public static string Try(IHtmlHelper html, string use, string name)
    {
        var value = Named(name);
        var clock = Stopwatch.StartNew();
        try
        {
            _ = use switch
            {
                "state" => html.ViewContext.HttpContext.Response.Htmx().SetState("key", value).ToString(),
                "event" => html.ViewContext.HttpContext.Response.Htmx().WithTrigger("name", value).ToString(),
                "route" => html.HxGet().Route("reply").RouteValues(AsValues(name, value)).ToString(),
                _ => html.HxGet().Route("reply").Vals(AsValues(name, value)).ToString(),
            };
            return "accepted";
        }
        catch (HtmxException error)
        {
            return $"refused in {clock.ElapsedMilliseconds} ms: {error.Message}";
        }
    }

    private static object AsValues(string name, object value) =>
        name.EndsWith("pairs", StringComparison.Ordinal) ? value : new { key = value };

    private static IEnumerable<T> Endless<T>(Func<int, T> item) => Enumerable.InfiniteSequence(0, 1).Select(item);

    private sealed record Node(Node Left, Node Right);
}
