using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The cost of one row with ten times the rows, and with a hundred times the endpoints.</summary>
public class Scaling : Comparison
{
    private Request _usual,
        _manyRows,
        _manyEndpoints;

    [Params("TagHelper", "HtmlHelper", "HtmxNet")]
    public string Page { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        _usual = Table(ours, Page);
        _manyRows = Table(ours, Page, rows: 10 * Rows);
        _manyEndpoints = Table(Keep(Site.Ours(endpoints: 2000)), Page);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Usual() => _usual.Send();

    [Benchmark(OperationsPerInvoke = 10 * Rows)]
    public void TenThousandRows() => _manyRows.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void TwoThousandEndpoints() => _manyEndpoints.Send();
}
