using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A row with an edit, a delete and a post button. Ours carry two tokens, which Htmx.Net leaves to its script.</summary>
public class ThreeButtons : Comparison
{
    private Request _htmxNet;
    private Request _floor;
    private Request _idle;
    private Request _tagHelper;
    private Request _htmlHelper;

    [Params("htmx 2", "htmx 4", "partial view")]
    public string Case { get; set; }

    public override void Start()
    {
        var urls = Enumerable
            .Range(0, Rows)
            .SelectMany(id => "Edit Remove Star".Split(' ').Select(handler => $"/Row/{id}?handler={handler}"));
        Request Buttons(Site site, string contender) =>
            site.Request(Case == "partial view" ? $"/Buttons/Partials/{contender}" : $"/Buttons/{contender}")
                .Giving(urls)
                .Holding("outerHTML swap:200ms", Rows)
                .Holding("version", Rows)
                .Holding("X-List", Rows);

        var ours = Keep(Site.Ours(options => options.Version = Case == "htmx 4" ? HtmxVersion.V4 : HtmxVersion.V2));
        _htmxNet = Buttons(Keep(Site.Plain()), "HtmxNet");
        _floor = ours.Request("/Buttons/Floor").Giving(urls);
        _idle = ours.Request("/Buttons/Idle").Giving(Enumerable.Repeat("", 3 * Rows));
        _tagHelper = Buttons(ours, "TagHelper").Holding("&quot;RequestVerificationToken", 2 * Rows);
        _htmlHelper = Buttons(ours, "HtmlHelper").Holding("&quot;RequestVerificationToken", 2 * Rows);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    /// <summary>The same bytes from plain Razor, in every case without a partial view.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void PlainRazor() => _floor.Send();

    /// <summary>The same attributes on tag helpers that do nothing, also without a partial view. It writes no URL or token.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void IdleTagHelper() => _idle.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void TagHelper() => _tagHelper.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmlHelper() => _htmlHelper.Send();
}
