namespace HtmxTagHelpers;

// Small values that the browser keeps, and sends back for hx-include-state.
public sealed partial class HtmxResponseHeaders
{
    /// <summary>
    /// Keeps a small value in the browser, for the current user. Users can read and change it. It survives a redirect,
    /// and works for requests that are not from htmx too.
    /// </summary>
    /// <param name="key">The name that <c>hx-include-state</c> lists, and that model binding reads.</param>
    /// <param name="value">A simple value, a list or an object, of up to 2,000 bytes in a URL. Null removes the key.</param>
    /// <param name="persistent">Whether all tabs share it, and it outlasts the browser. Otherwise it is the tab's.</param>
    /// <exception cref="HtmxException">The value is too large.</exception>
    public HtmxResponseHeaders SetState(string key, object? value, bool persistent = false)
    {
        if (value is null)
        {
            return RemoveState(key);
        }

        _pending.Commands.AddState(StateChange.Set(_pending.Http, StateChange.CheckedKey(key), value, persistent));
        return this;
    }

    /// <summary>Drops what <see cref="SetState"/> has kept, in the tab or persistently.</summary>
    public HtmxResponseHeaders RemoveState(string key)
    {
        _pending.Commands.AddState(StateChange.Remove(_pending.Http, StateChange.CheckedKey(key)));
        return this;
    }
}
