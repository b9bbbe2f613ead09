namespace HtmxTagHelpers;

/// <summary>The rows of a table repeat their headers and their token, so the last JSON for each name is kept.</summary>
internal sealed class RecentJson
{
    private const int Capacity = 8;
    private readonly Entry[] _entries = new Entry[Capacity];
    private uint _added;

    public FlatJson? Join(FlatJson? earlier, string name, string text)
    {
        ref var entry = ref EntryFor(name, followsOthers: earlier is not null);
        if (entry.Json is null || entry.Earlier != earlier || entry.Text != text)
        {
            entry = new(name, earlier, text, FlatJson.From(earlier, [new(name, text)]));
        }

        return entry.Json;
    }

    private ref Entry EntryFor(string name, bool followsOthers)
    {
        foreach (ref var entry in _entries.AsSpan())
        {
            if (entry.Name == name && entry.Earlier is not null == followsOthers)
            {
                return ref entry;
            }
        }

        ref var oldest = ref _entries[_added++ % Capacity];
        oldest = default;
        return ref oldest;
    }

    private readonly record struct Entry(string? Name, FlatJson? Earlier, string? Text, FlatJson? Json);
}
