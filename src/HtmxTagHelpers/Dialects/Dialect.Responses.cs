using System.Text.RegularExpressions;

namespace HtmxTagHelpers;

// What the versions do differently with a response.
internal abstract partial class Dialect
{
    public abstract bool HasTriggerTimings { get; }

    public abstract bool StopsPollingByStatus { get; }

    /// <summary>Whether history and late events take effect although a 204 has nothing to swap.</summary>
    public abstract bool ActsOnNoContent { get; }

    public virtual string Reselect(string selector) => selector;

    /// <summary>The hx-swap and the content of an out-of-band update.</summary>
    public virtual (string Swap, string Content) Update(SwapSpec swap, string html) => (Spell(swap), html);
}

internal sealed partial class Htmx2Dialect
{
    public override bool HasTriggerTimings => true;

    public override bool StopsPollingByStatus => true;

    public override bool ActsOnNoContent => false;

    // htmx 2 would show '[object DocumentFragment]' for an update's textContent.
    public override (string Swap, string Content) Update(SwapSpec swap, string html)
    {
        if (swap.Name != "textContent")
        {
            return base.Update(swap, html);
        }

        var text = Tags().Replace(html, "").Replace("<", "&lt;", StringComparison.Ordinal);
        return (Spell(swap with { Name = "innerHTML" }), text);
    }

    [GeneratedRegex("<[a-zA-Z/!][^<>]*>")]
    private static partial Regex Tags();
}

internal sealed partial class Htmx4Dialect
{
    public override bool HasTriggerTimings => false;

    public override bool StopsPollingByStatus => false;

    public override bool ActsOnNoContent => true;

    public override string Reselect(string selector) =>
        selector == "unset"
            ? throw new HtmxException(
                "htmx 4 takes 'unset' for a selector that matches nothing, and would empty the target. "
                    + "Give a selector for the response's outer element."
            )
            : selector;
}
