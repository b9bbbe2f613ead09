using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Rows whose links go through a route that has a transformer on its controller and action.</summary>
public class TransformedRoute : Comparison
{
    private Request _htmxNet;
    private Request _tagHelper;
    private Request _htmlHelper;

    public override void Start()
    {
        const string Route = "{controller:slugify}/{action:slugify}/{id?}";
        var urls = Enumerable.Range(0, Rows).Select(id => $"/orders/edit/{id}");
        var ours = Keep(Site.Ours(route: Route));
        _htmxNet = Keep(Site.Plain(Route)).Request($"/HtmxNet/action/{Rows}").Giving(urls);
        _tagHelper = ours.Request($"/TagHelper/action/{Rows}").Giving(urls);
        _htmlHelper = ours.Request($"/HtmlHelper/action/{Rows}").Giving(urls);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void HtmxNet() => _htmxNet.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void TagHelper() => _tagHelper.Send();

    [Benchmark(OperationsPerInvoke = Rows)]
    public void HtmlHelper() => _htmlHelper.Send();
}
