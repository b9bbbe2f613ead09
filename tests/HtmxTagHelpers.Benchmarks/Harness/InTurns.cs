using System.Diagnostics;
using BenchmarkDotNet.Running;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>
/// Runs the contenders of each benchmark in short turns, and gives the median of the rounds' ratios.
/// BenchmarkDotNet runs one after the other, so a machine that drifts by 10% hides a difference of 2%.
/// </summary>
internal static class InTurns
{
    // Two copies of one app differ by a percent or two, so the apps are started several times.
    private static readonly int Starts = int.Parse(Environment.GetEnvironmentVariable("STARTS") ?? "8", null);
    private const int RoundsInStart = 75;
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(5);
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(3);

    public static void Run(Type benchmark)
    {
        foreach (
            var group in BenchmarkConverter
                .TypeToBenchmarks(benchmark)
                .BenchmarksCases.GroupBy(item => item.Parameters.DisplayInfo)
        )
        {
            var instance = (Comparison)Activator.CreateInstance(benchmark);
            foreach (var parameter in group.First().Parameters.Items)
            {
                benchmark.GetProperty(parameter.Name).SetValue(instance, parameter.Value);
            }

            Console.WriteLine($"\n{benchmark.Name} {group.Key}");
            Compare(instance, [.. group.Select(item => item.Descriptor).OrderByDescending(item => item.Baseline)]);
        }
    }

    private static void Compare(Comparison instance, Descriptor[] contenders)
    {
        var actions = Array.ConvertAll(contenders, contender =>
            contender.WorkloadMethod.CreateDelegate<Action>(instance)
        );
        var samples = Array.ConvertAll(contenders, _ => new List<(double Nanoseconds, double Bytes)>());
        var order = Enumerable.Range(0, contenders.Length).ToArray();
        for (var start = 0; start < Starts; start++)
        {
            instance.Start();
            Array.ForEach(actions, action => Measure(action, start == 0 ? WarmUp : WarmUp / 10));
            for (var round = 0; round < RoundsInStart; round++)
            {
                Random.Shared.Shuffle(order);
                Array.ForEach(order, i => samples[i].Add(Measure(actions[i], Turn, contenders[i].OperationsPerInvoke)));
            }

            instance.Stop();
        }

        foreach (var (contender, own) in contenders.Zip(samples))
        {
            var ratio = Median(own.Zip(samples[0], (mine, baseline) => mine.Nanoseconds / baseline.Nanoseconds));
            Console.WriteLine(
                $"  {contender.WorkloadMethod.Name, -24} ratio {ratio, 6:F3} {Median(own.Select(s => s.Nanoseconds)), 12:N0} ns {Median(own.Select(s => s.Bytes)), 10:N0} B"
            );
        }
    }

    private static (double Nanoseconds, double Bytes) Measure(Action action, TimeSpan time, int operationsPerCall = 1)
    {
        // The first call brings this contender's threads and data back.
        action();
        var (bytes, start, operations) = (GC.GetTotalAllocatedBytes(precise: true), Stopwatch.GetTimestamp(), 0.0);
        TimeSpan elapsed;
        do
        {
            action();
            operations += operationsPerCall;
        } while ((elapsed = Stopwatch.GetElapsedTime(start)) < time);

        return (elapsed.TotalNanoseconds / operations, (GC.GetTotalAllocatedBytes(precise: true) - bytes) / operations);
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Starts * RoundsInStart / 2);
}
