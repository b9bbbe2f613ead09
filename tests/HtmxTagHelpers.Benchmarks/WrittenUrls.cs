using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Rows whose URL is written by hand, in views that import no library, Htmx.Net, or this one.</summary>
public class WrittenUrls : Comparison
{
    private Request _plain, _htmxNet, _ours;

    public override void Start()
    {
        var plain = Keep(Site.Plain());
        _plain = Table(plain, "Floors", "written");
        _htmxNet = Table(plain, "HtmxNet", "written");
        _ours = Table(Keep(Site.Ours()), "TagHelper", "written");
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void PlainRazor() => _plain.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void Ours() => _ours.Send();
}
