using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The cost of one value of an element with ten times the values.</summary>
public class ManyValues : Comparison
{
    private const int Values = 1000;
    private Request _thousand;
    private Request _tenThousand;

    [Params("list", "names")]
    public string Kind { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        _thousand = ours.Request($"/Values/{Kind}/{Values}").Giving(UrlsOf("page", 1));
        _tenThousand = ours.Request($"/Values/{Kind}/{10 * Values}").Giving(UrlsOf("page", 1));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Values)]
    public void Thousand() => _thousand.Send();

    [Benchmark(OperationsPerInvoke = 10 * Values)]
    public void TenThousand() => _tenThousand.Send();
}
