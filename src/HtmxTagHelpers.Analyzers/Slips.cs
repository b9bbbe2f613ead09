namespace HtmxTagHelpers.Analyzers;

/// <summary>For names that may be right though the project lacks them. There, nearness alone makes the warning.</summary>
internal static class Slips
{
    private const int ShortestName = 4;

    /// <summary>A name with other digits is no slip: "step3" beside "step2", or "row1" beside "rows".</summary>
    public static string? Meant(string given, IEnumerable<string> known) =>
        given.Length < ShortestName
            ? null
            : Spelling.Near(given, known.Where(name => DigitsOf(name) == DigitsOf(given)));

    private static string DigitsOf(string name) => string.Concat(name.Where(char.IsDigit));
}
