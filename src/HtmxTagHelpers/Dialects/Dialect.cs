namespace HtmxTagHelpers;

/// <summary>How one htmx version spells what users mean. No other code asks which version it is.</summary>
internal abstract partial class Dialect(bool dataPrefix)
{
    // Values are turned into text by ToString() in a view, with no services at hand.
    // The request's flow carries the dialect there, so apps in one process stay apart.
    private static readonly AsyncLocal<Dialect?> Ambient = new();

    public static Dialect Default { get; } = new Htmx2Dialect(dataPrefix: false);

    public static Dialect Current
    {
        get => Ambient.Value ?? Default;
        set => Ambient.Value = value;
    }

    /// <summary>What stands before hx- in the names that we write.</summary>
    public string Prefix => dataPrefix ? "data-" : "";

    public static Dialect For(HtmxVersion version, bool dataPrefix) =>
        version switch
        {
            HtmxVersion.V4 => new Htmx4Dialect(dataPrefix),
            _ when dataPrefix => new Htmx2Dialect(dataPrefix),
            _ => Default,
        };

    public string Spell(SwapSpec swap)
    {
        var text = SpellStyle(swap.Name);
        foreach (var modifier in swap.Modifiers)
        {
            text = text.Length == 0 ? Spell(modifier) : $"{text} {Spell(modifier)}";
        }

        return text;
    }

    public abstract void WriteResponseTargets(AttributeWriter attributes, StatusTargets targets);

    /// <summary>Keeps a form's hidden field out of this element's request, without any script.</summary>
    public abstract void KeepFieldOut(AttributeWriter attributes, string field, bool sendsForm);

    protected abstract string FocusScrollKey { get; }

    protected abstract string SpellStyle(string name);

    protected abstract string SpellScroll(string key, string end, string selector);

    private string Spell(SwapModifier modifier) =>
        modifier.Kind switch
        {
            SwapModifierKind.Swap => $"swap:{modifier.Value}",
            SwapModifierKind.Settle => $"settle:{modifier.Value}",
            SwapModifierKind.IgnoreTitle => $"ignoreTitle:{modifier.Value}",
            SwapModifierKind.Transition => $"transition:{modifier.Value}",
            SwapModifierKind.FocusScroll => $"{FocusScrollKey}:{modifier.Value}",
            SwapModifierKind.Scroll => SpellScroll("scroll", modifier),
            _ => SpellScroll("show", modifier),
        };

    private string SpellScroll(string key, SwapModifier modifier) =>
        modifier.Selector is null ? $"{key}:{modifier.Value}" : SpellScroll(key, modifier.Value, modifier.Selector);
}
