using System.Collections.Immutable;

namespace HtmxTagHelpers;

/// <summary>What a <see cref="ResponseTargetSet"/> holds: a selector for each <see cref="StatusPattern"/>.</summary>
internal readonly record struct StatusTargets(ImmutableArray<(string Pattern, string Selector)> Targets)
{
    public string? Find(string pattern) => Targets.FirstOrDefault(target => target.Pattern == pattern).Selector;
}
