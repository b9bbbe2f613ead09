using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal sealed partial class Htmx2Dialect
{
    private const string CamelCaseEvents = "data-htmx-events";

    public override string IgnoreAttribute => "hx-disable";

    public override string DisableDuringRequestAttribute => "hx-disabled-elt";

    public override string RequestConfigAttribute => "hx-request";

    public override string ParamsAttribute => "hx-params";

    public override bool HasBuiltInPrompt => true;

    public override string Sync(string selector, SyncStrategy strategy) =>
        selector.Contains(':')
            ? throw new HtmxException(
                $"htmx 2 cannot read the selector '{selector}' in hx-sync, because it holds a colon. "
                    + "Use an id, or a selector without one."
            )
            : base.Sync(selector, strategy);

    public override JsonNode RepeatedValue(JsonArray items) => items;

    public override void WriteHandler(AttributeWriter attributes, string eventName, string script)
    {
        var name = SpellEvent(eventName);
        attributes.Set($"hx-on:{HtmxEvents.Kebab(name)}", script);
        if (name.Any(char.IsAsciiLetterUpper) && !name.StartsWith("htmx:", StringComparison.Ordinal))
        {
            // Our script repeats these under the attribute's name when other code than htmx fires them.
            attributes.SetExact(CamelCaseEvents, $"{attributes.GetExact(CamelCaseEvents)} {name}".TrimStart());
        }
    }

    public override void WriteExtensions(AttributeWriter attributes, IReadOnlyList<string> names) =>
        attributes.Append("hx-ext", ",", string.Join(',', names));

    public override void WriteHistory(AttributeWriter attributes, bool enabled) =>
        attributes.Set("hx-history", enabled ? "true" : "false");

    public override void WriteInheritance(AttributeWriter attributes, IReadOnlyList<string> names, bool inherit) =>
        attributes.Append(inherit ? "hx-inherit" : "hx-disinherit", " ", string.Join(' ', names));

    public override IEnumerable<(string Name, string Value)> Uninherited(params string[] names) =>
        names.Select(name => (name, "unset"));

    protected override string SpellEvent(string name) => HtmxEvents.Find(name)?.V2 ?? IfFiredBy(2, name);

    protected override string SpellTriggerSelector(string selector)
    {
        if (selector.Split(' ', 2) is [("closest" or "find" or "next" or "previous") and var keyword, var rest])
        {
            return $"{keyword} {SpellTriggerSelector(rest.TrimStart())}";
        }

        // After a bare 'next' or 'previous', htmx 2 swallows what follows.
        var needsBrackets =
            selector is "next" or "previous" || selector.Contains(',') || selector.Any(char.IsWhiteSpace);
        if (needsBrackets && selector.AsSpan().ContainsAny(')', '}'))
        {
            throw new HtmxException(
                $"htmx 2 cannot read the selector '{selector}' in a trigger, "
                    + "because it holds a bracket as well as a space or comma. Use an id or a class."
            );
        }

        return needsBrackets ? $"({selector})" : selector;
    }
}
