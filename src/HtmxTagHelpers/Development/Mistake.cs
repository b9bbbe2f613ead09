namespace HtmxTagHelpers;

/// <summary>What is wrong and what to do about it, as plain text.</summary>
internal sealed record Mistake(string Problem, string Fix)
{
    private const int MostLetters = 60;

    /// <summary>Any client can send any name, also one with a line break that would forge a line of the log.</summary>
    public static string Shown(string name) =>
        string.Concat(name.Take(MostLetters).Select(letter => char.IsControl(letter) ? '?' : letter));
}
