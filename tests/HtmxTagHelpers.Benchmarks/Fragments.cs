using BenchmarkDotNet.Attributes;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A page of 2,000 rows, against one small fragment before or after them.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[InProcess]
public class Fragments
{
    private BenchmarkSite _site;

    [GlobalSetup]
    public async Task Start()
    {
        _site = await BenchmarkSite.Start(tokenOnElements: true);
        _site.Client.DefaultRequestHeaders.Add("HX-Request", "true");
    }

    [GlobalCleanup]
    public async Task Stop() => await _site.DisposeAsync();

    [Benchmark(Baseline = true)]
    public Task WholePage() => _site.Drain("/Ours/Long");

    [Benchmark]
    public Task FragmentBefore() => _site.Drain("/Ours/Long?name=before");

    [Benchmark]
    public Task FragmentAfter() => _site.Drain("/Ours/Long?name=after");
}
