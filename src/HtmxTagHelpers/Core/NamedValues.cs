namespace HtmxTagHelpers;

internal static class NamedValues
{
    /// <summary>Headers and model binding ignore case, so two spellings of a name would be sent as two values.</summary>
    public static IReadOnlyList<KeyValuePair<string, T>> LastOfEachName<T>(
        IReadOnlyList<KeyValuePair<string, T>> values
    ) =>
        values.Count < 2
            ? values
            : [.. values.Reverse().DistinctBy(value => value.Key, StringComparer.OrdinalIgnoreCase).Reverse()];
}
