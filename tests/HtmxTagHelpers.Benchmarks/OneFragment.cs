using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>One row of a page by <c>Fragment</c>, against the whole page.</summary>
public class OneFragment : Comparison
{
    private Request _page,
        _first,
        _middle,
        _last;

    public override void Start()
    {
        var ours = Keep(Site.Ours());
        Request Row(int id) =>
            ours.Request($"/Fragments?row={id}", fromHtmx: true).Giving([UrlsOf("page", Rows).ElementAt(id)]);
        _page = ours.Request("/Fragments").Giving(UrlsOf("page", Rows));
        (_first, _middle, _last) = (Row(0), Row(Rows / 2), Row(Rows - 1));
    }

    [Benchmark(Baseline = true)]
    public void WholePage() => _page.Send();

    [Benchmark]
    public void FirstRow() => _first.Send();

    [Benchmark]
    public void MiddleRow() => _middle.Send();

    [Benchmark]
    public void LastRow() => _last.Send();
}
