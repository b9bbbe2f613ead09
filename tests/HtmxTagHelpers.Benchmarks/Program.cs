using BenchmarkDotNet.Running;
using HtmxTagHelpers.Benchmarks;

BenchmarkSwitcher.FromTypes([typeof(Rendering), typeof(Fragments)]).Run(args.Length > 0 ? args : ["--filter", "*"]);
