using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Whole requests, in memory, for a page of 200 buttons with the same markup under each library.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[InProcess]
public class Rendering
{
    private BenchmarkSite _site;

    /// <summary>The buttons' URLs; "post" has the token on each element, "post-script" leaves it to the script as Htmx.Net does.</summary>
    [Params("written", "get", "post-script", "post")]
    public string Buttons { get; set; }

    [GlobalSetup]
    public async Task Start()
    {
        _site = await BenchmarkSite.Start(tokenOnElements: Buttons == "post");
        foreach (var library in new[] { "HtmxNet", "Ours" })
        {
            if (!(await _site.Client.GetStringAsync($"/{library}/List/{Buttons}")).Contains("=\"/Item/199?handler=Row\""))
            {
                throw new InvalidOperationException($"{library} did not render the URLs.");
            }
        }
    }

    [GlobalCleanup]
    public async Task Stop() => await _site.DisposeAsync();

    [Benchmark(Baseline = true)]
    public Task HtmxNet() => _site.Drain($"/HtmxNet/List/{Buttons}");

    [Benchmark]
    public Task HtmxTagHelpers() => _site.Drain($"/Ours/List/{Buttons}");
}
