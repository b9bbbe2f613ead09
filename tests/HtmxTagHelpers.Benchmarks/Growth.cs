using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The cost of one value, update or fragment in a response with a thousand, and with ten thousand.</summary>
public class Growth : Comparison
{
    private Request _thousand;
    private Request _tenThousand;

    [Params("Values", "Updates", "Fragments")]
    public string Of { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        Request With(int count) =>
            ours.Request($"/Growth?handler={Of}&count={count}", fromHtmx: true).Holding("item", count);
        _thousand = With(Rows);
        _tenThousand = With(10 * Rows);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Thousand() => _thousand.Send();

    [Benchmark(OperationsPerInvoke = 10 * Rows)]
    public void TenThousand() => _tenThousand.Send();
}
