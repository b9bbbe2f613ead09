using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Rows whose URL is written by hand, in views that import no library, Htmx.Net, or this one.</summary>
public class WrittenUrls : Comparison
{
    private Request _plain,
        _htmxNet,
        _ours;

    public override void Start()
    {
        // Views of their own: the runtime optimizes a view for the branch that it has run most.
        static Request Written(Site site, string view) => site.Request($"/Written/{view}").Giving(UrlsOf("page", Rows));
        var plain = Keep(Site.Plain());
        (_plain, _htmxNet, _ours) = (
            Written(plain, "Plain"),
            Written(plain, "HtmxNet"),
            Written(Keep(Site.Ours()), "Ours")
        );
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void PlainRazor() => _plain.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void Ours() => _ours.Send();
}
