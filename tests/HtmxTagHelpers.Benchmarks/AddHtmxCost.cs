using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A request that is not htmx, to the same app without and with <c>AddHtmx()</c>. A second app without it shows the noise.</summary>
public class AddHtmxCost : Comparison
{
    private Request _without,
        _control,
        _with;

    [Params("/api/orders/1", "/Floors/written/1", "/Floors/written/100")]
    public string Url { get; set; }

    public override void Start()
    {
        _without = Keep(Site.Plain()).Request(Url);
        _control = Keep(Site.Plain()).Request(Url);
        _with = Keep(Site.Ours()).Request(Url);
    }

    [Benchmark(Baseline = true)]
    public void Without() => _without.Send();

    [Benchmark]
    public void WithoutAgain() => _control.Send();

    [Benchmark]
    public void With() => _with.Send();
}
