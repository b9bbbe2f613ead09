namespace HtmxTagHelpers.Tests;

/// <summary>Tests that fill the processor, and would make others wait past their time limits.</summary>
[CollectionDefinition(nameof(Alone), DisableParallelization = true)]
public sealed class Alone;
