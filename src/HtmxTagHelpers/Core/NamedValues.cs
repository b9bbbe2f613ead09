namespace HtmxTagHelpers;

internal static class NamedValues
{
    /// <summary>Headers and model binding ignore case, so two spellings of a name would be sent as two values.</summary>
    public static ReadOnlySpan<KeyValuePair<string, T>> LastOfEachName<T>(ReadOnlySpan<KeyValuePair<string, T>> values)
    {
        var areDistinct = values switch
        {
            [] or [_] => true,
            [var first, var second] => !first.Key.Equals(second.Key, StringComparison.OrdinalIgnoreCase),
            _ => false,
        };
        if (areDistinct)
        {
            return values;
        }

        var lastFirst = Enumerable.Reverse(values.ToArray());
        return lastFirst.DistinctBy(value => value.Key, StringComparer.OrdinalIgnoreCase).Reverse().ToArray();
    }
}
