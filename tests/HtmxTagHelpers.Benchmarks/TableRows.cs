using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A page with a button in each row, by each library and by the floors. Figures are for one row.</summary>
public class TableRows : Comparison
{
    private Request _htmxNet,
        _anchor,
        _generator,
        _idle,
        _knownParts,
        _plain,
        _tagHelper,
        _htmlHelper;

    public override void Start()
    {
        var (plain, ours) = (Keep(Site.Plain()), Keep(Site.Ours()));
        _htmxNet = Table(plain, "HtmxNet");
        _anchor = Table(plain, "Floors", "anchor");
        _generator = Table(plain, "Floors", "generator");
        _idle = plain.Request($"/Floors/idle/{Rows}").Giving(Enumerable.Repeat("", Rows));
        _knownParts = Table(plain, "Floors", "known");
        _plain = Table(plain, "Floors", "written");
        _tagHelper = Table(ours, "TagHelper");
        _htmlHelper = Table(ours, "HtmlHelper");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void FrameworkAnchor() => _anchor.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void LinkGeneratorEachRow() => _generator.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void IdleTagHelper() => _idle.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void KnownPartsHelper() => _knownParts.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void PlainRazor() => _plain.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void TagHelper() => _tagHelper.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmlHelper() => _htmlHelper.Send();
}
