namespace HtmxTagHelpers;

/// <summary>Counts the characters of names and texts, so that no value can fill the memory, whatever its shape.</summary>
internal struct ValueBudget(int limit)
{
    private long _spent;

    public ValueBudget()
        : this(Limits.ValueCharacters) { }

    public void Spend(long characters)
    {
        _spent += characters;
        if (_spent > limit)
        {
            throw new HtmxException(
                $"The values take more than {limit} characters with their names, or have no end. "
                    + "Keep the data on the server, and send its id."
            );
        }
    }
}
