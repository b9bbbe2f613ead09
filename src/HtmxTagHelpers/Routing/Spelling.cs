namespace HtmxTagHelpers;

internal static class Spelling
{
    /// <summary>A sentence that names the nearest candidate, with a leading space; empty when none is near.</summary>
    public static string Suggest(string given, IEnumerable<string?> candidates)
    {
        var nearest = candidates.OfType<string>()
            .Select(candidate => (Name: candidate, Distance: Distance(given.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= Math.Max(2, given.Length / 3) || given == candidate.Name + "Async")
            .OrderBy(candidate => candidate.Distance)
            .FirstOrDefault().Name;
        return nearest is null ? "" : $" Did you mean '{nearest}'?";
    }

    private static int Distance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var j = 1; j < row.Length; j++)
            {
                var replace = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[^1];
    }
}
