namespace HtmxTagHelpers;

internal static class Spelling
{
    /// <summary>A sentence that names the nearest candidate, with a leading space; empty when none is near.</summary>
    public static string Suggest(string given, IEnumerable<string?> candidates)
    {
        var nearest = Nearest(given, candidates, candidate =>
            given == candidate + "Async" ? int.MaxValue : Math.Max(2, given.Length / 3)
        );
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    /// <summary>The candidate that takes the fewest edits, within its limit. Case is no edit, and a swap of neighbours is one.</summary>
    public static string? Nearest(string given, IEnumerable<string?> candidates, Func<string, int> limit) =>
        candidates
            .OfType<string>()
            .Where(candidate => Math.Abs(candidate.Length - given.Length) <= limit(candidate))
            .Select(candidate =>
                (Name: candidate, Distance: Distance(given.ToUpperInvariant(), candidate.ToUpperInvariant()))
            )
            .Where(candidate => candidate.Distance <= limit(candidate.Name))
            .OrderBy(candidate => candidate.Distance)
            .FirstOrDefault()
            .Name;

    private static int Distance(string from, string to)
    {
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1),
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1
                        );
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[from.Length, to.Length];
    }
}
