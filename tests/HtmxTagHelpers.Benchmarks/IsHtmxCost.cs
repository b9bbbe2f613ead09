using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>The same endpoint without and with a call to <c>IsHtmx()</c>, which also sets <c>Vary</c>.</summary>
public class IsHtmxCost : Comparison
{
    private Request _without,
        _with;

    [Params(false, true)]
    public bool FromHtmx { get; set; }

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        (_without, _with) = (ours.Request("/kind/0", FromHtmx), ours.Request("/kind/1", FromHtmx));
    }

    [Benchmark(Baseline = true)]
    public void Without() => _without.Send();

    [Benchmark]
    public void With() => _with.Send();
}
