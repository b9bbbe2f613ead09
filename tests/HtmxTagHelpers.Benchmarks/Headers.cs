using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A whole htmx request whose handler sets three headers and two events, one with a payload.</summary>
public class Headers : Comparison
{
    private Request _htmxNet,
        _oursAlone,
        _ours;

    public static void SetWithHtmxNet(HttpResponse response) =>
        Htmx.HtmxHttpExtensions.Htmx(response, htmx =>
            htmx.PushUrl("/orders/7")
                .Retarget("#orders")
                .Reswap("outerHTML")
                .WithTrigger("changed")
                .WithTrigger("saved", new { id = 7, name = "Order" })
        );

    public static void SetWithOurs(HttpResponse response) =>
        response.Htmx(htmx =>
            htmx.PushUrl("/orders/7")
                .Retarget("#orders")
                .Reswap("outerHTML")
                .WithTrigger("changed")
                .WithTrigger("saved", new { id = 7, name = "Order" })
        );

    public override void Start()
    {
        _htmxNet = Keep(Site.Plain()).Request("/headers/theirs", fromHtmx: true);
        _oursAlone = Keep(Site.Plain()).Request("/headers/ours", fromHtmx: true);
        _ours = Keep(Site.Ours()).Request("/headers/ours", fromHtmx: true);
    }

    [Benchmark(Baseline = true)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark]
    public void OursWithoutAddHtmx() => _oursAlone.Send();

    [Benchmark]
    public void Ours() => _ours.Send();
}
