using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Rows with the other kinds of link. Htmx.Net puts no token on elements, as "post-script" does not.</summary>
public class OtherLinks : Comparison
{
    private Request _htmxNet,
        _tagHelper,
        _htmlHelper;

    [Params("query", "action", "route", "post", "post-script")]
    public string Link { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours(options => options.Antiforgery.OnElements = Link != "post-script"));
        var link = Link == "post-script" ? "post" : Link;
        _htmxNet = Table(Keep(Site.Plain()), "HtmxNet", link);
        _tagHelper = Table(ours, "TagHelper", link);
        _htmlHelper = Table(ours, "HtmlHelper", link);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void TagHelper() => _tagHelper.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmlHelper() => _htmlHelper.Send();
}
