using System.Collections.Immutable;

namespace HtmxTagHelpers;

/// <summary>What a <see cref="SwapStyle"/> holds. An empty name leaves the style to htmx.</summary>
internal readonly record struct SwapSpec(string Name, ImmutableArray<SwapModifier> Modifiers);
