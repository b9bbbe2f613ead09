using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>What all benchmarks share: their sites, and the pages of rows that they ask for.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[InProcess]
[WarmupCount(6)]
[IterationCount(15)]
public abstract class Comparison
{
    public const int Rows = 1000;
    private readonly List<Site> _sites = [];

    [GlobalSetup]
    public abstract void Start();

    [GlobalCleanup]
    public void Stop()
    {
        _sites.ForEach(site => site.Dispose());
        _sites.Clear();
    }

    private protected static IEnumerable<string> UrlsOf(string link, int rows) =>
        Enumerable
            .Range(0, rows)
            .Select(id =>
                link switch
                {
                    "query" => $"/Row/1?line={id}&handler=Edit",
                    "action" => $"/Orders/Edit/{id}",
                    "route" => $"/api/orders/{id}",
                    _ => $"/Row/{id}?handler=Edit",
                }
            );

    private protected static Request Table(
        Site site,
        string page,
        string link = "page",
        int rows = Rows,
        bool fromHtmx = false
    ) => site.Request($"/{page}/{link}/{rows}", fromHtmx).Giving(UrlsOf(link, rows));

    private protected Site Keep(Site site)
    {
        _sites.Add(site);
        return site;
    }
}
