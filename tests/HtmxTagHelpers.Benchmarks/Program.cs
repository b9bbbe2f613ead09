using BenchmarkDotNet.Running;
using HtmxTagHelpers.Benchmarks;

var benchmarks = typeof(Comparison).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Comparison))).ToArray();
if (args is ["--test-client"])
{
    await WithoutBrowser.RunAsync();
}
else if (args is ["--browser", .. var rows])
{
    await InBrowser.RunAsync(rows is [] ? [1000, 10_000] : Array.ConvertAll(rows, int.Parse));
}
else if (args is ["--browser-forms", .. var fields])
{
    await InBrowser.RunFormsAsync(fields is [] ? [200, 2000] : Array.ConvertAll(fields, int.Parse));
}
else if (args is ["--in-turns", .. var names])
{
    Array.ForEach(names is [] ? benchmarks : Array.ConvertAll(names, Named), InTurns.Run);
}
else if (args is ["--profile", var benchmark, var contender])
{
    Profiling.Run(Named(benchmark), contender);
}
else
{
    BenchmarkSwitcher.FromTypes(benchmarks).Run(args.Length > 0 ? args : ["--filter", "*"]);
}

Type Named(string name) =>
    Array.Find(benchmarks, type => type.Name == name)
    ?? throw new ArgumentException(
        $"There is no benchmark '{name}'. Name any of: {string.Join(", ", benchmarks.Select(type => type.Name))}."
    );
