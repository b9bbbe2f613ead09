using System.Diagnostics;
using BenchmarkDotNet.Running;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>Runs one contender of a benchmark's first case alone, for a profiler to watch.</summary>
internal static class Profiling
{
    private static readonly TimeSpan Duration = TimeSpan.FromSeconds(25);

    public static void Run(Type benchmark, string contender)
    {
        var instance = (Comparison)Activator.CreateInstance(benchmark);
        foreach (var parameter in BenchmarkConverter.TypeToBenchmarks(benchmark).BenchmarksCases[0].Parameters.Items)
        {
            benchmark.GetProperty(parameter.Name).SetValue(instance, parameter.Value);
        }

        instance.Start();
        var action = benchmark.GetMethod(contender).CreateDelegate<Action>(instance);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Duration; )
        {
            action();
        }

        instance.Stop();
    }
}
