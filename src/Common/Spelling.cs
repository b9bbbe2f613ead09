namespace HtmxTagHelpers;

internal static class Spelling
{
    /// <summary>A sentence that names the nearest candidate, with a leading space; empty when none is near.</summary>
    public static string Suggest(string given, IEnumerable<string?> candidates) =>
        Near(given, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>A candidate that is a slip away. A long folder does not make /Orders/Create near to /Orders/Delete.</summary>
    public static string? Near(string given, IEnumerable<string?> candidates)
    {
        const int ShortName = 4;
        var edits = given.Length - given.LastIndexOf('/') - 1 <= ShortName ? 1 : 2;
        return Nearest(given, candidates, candidate => given == candidate + "Async" ? int.MaxValue : edits);
    }

    /// <summary>
    /// The candidate that takes the fewest edits, within its limit. Case is no edit, and a swap of neighbours is one.
    /// </summary>
    public static string? Nearest(string given, IEnumerable<string?> candidates, Func<string, int> limit)
    {
        string? nearest = null;
        var fewestEdits = int.MaxValue;
        foreach (var candidate in candidates.OfType<string>())
        {
            var allowed = limit(candidate);
            if (Math.Abs(candidate.Length - given.Length) > allowed)
            {
                continue;
            }

            var edits = Distance(given.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (edits <= allowed && edits < fewestEdits)
            {
                nearest = candidate;
                fewestEdits = edits;
            }
        }

        return nearest;
    }

    private static int Distance(string from, string to)
    {
        // edits[i, j] turns the first i letters of one into the first j letters of the other.
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            for (var j = 0; j <= to.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : FewestEdits(i, j);
            }
        }

        return edits[from.Length, to.Length];

        int FewestEdits(int i, int j)
        {
            var byReplacing = edits[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            var byAddingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
            var fewest = Math.Min(byReplacing, byAddingOrDropping);
            var areSwapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            return areSwapped ? Math.Min(fewest, edits[i - 2, j - 2] + 1) : fewest;
        }
    }
}
