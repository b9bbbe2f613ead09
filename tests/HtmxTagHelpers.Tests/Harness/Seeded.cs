using CsCheck;

namespace HtmxTagHelpers.Tests;

internal static class Seeded
{
    public static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    /// <summary>The same cases in every run.</summary>
    public static T[] Take<T>(this Gen<T> generator, int count, ulong seed = 20261220)
    {
        var random = new PCG(1, seed);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
