namespace HtmxTagHelpers;

public sealed partial class HtmxAttributes
{
    /// <summary>
    /// Also sends what <see cref="HtmxResponseHeaders.SetState"/> has kept under these keys, with the requests of the
    /// element and its descendants. With no key, an ancestor's list does not apply.
    /// </summary>
    public HtmxAttributes IncludeState(params string[] keys)
    {
        ArgumentNullException.ThrowIfNull(keys);
        var listed = Array.ConvertAll(keys, key => StateChange.CheckedKey(key, nameof(keys)));
        return Then(element => element.StateKeys = [.. element.StateKeys ?? [], .. listed]);
    }
}
