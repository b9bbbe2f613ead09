using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A whole request for one element, where nothing can be reused.</summary>
public class SingleElement : Comparison
{
    private Request _htmxNet,
        _tagHelperAlone,
        _tagHelper,
        _htmlHelper;

    [Params(false, true)]
    public bool FromHtmx { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        _htmxNet = Table(Keep(Site.Plain()), "HtmxNet", rows: 1, fromHtmx: FromHtmx);
        _tagHelperAlone = Table(Keep(Site.Plain()), "TagHelper", rows: 1, fromHtmx: FromHtmx);
        _tagHelper = Table(ours, "TagHelper", rows: 1, fromHtmx: FromHtmx);
        _htmlHelper = Table(ours, "HtmlHelper", rows: 1, fromHtmx: FromHtmx);
    }

    [Benchmark(Baseline = true)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark]
    public void TagHelperWithoutAddHtmx() => _tagHelperAlone.Send();

    [Benchmark]
    public void TagHelper() => _tagHelper.Send();

    [Benchmark]
    public void HtmlHelper() => _htmlHelper.Send();
}
