using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal sealed partial class Htmx4Dialect
{
    public override string IgnoreAttribute => "hx-ignore";

    public override string DisableDuringRequestAttribute => "hx-disable";

    public override string RequestConfigAttribute => "hx-config";

    // htmx 4 dropped hx-params; our script reads this one.
    public override string ParamsAttribute => "hx-filter-params";

    public override bool HasBuiltInPrompt => false;

    // htmx 4 would join an array with commas; our script reads this form.
    public override JsonNode RepeatedValue(JsonArray items) => new JsonObject { ["repeated"] = items };

    public override void WriteHandler(AttributeWriter attributes, string eventName, string script)
    {
        var name = SpellEvent(eventName);
        if (!name.Any(char.IsAsciiLetterUpper))
        {
            attributes.Set($"hx-on:{name}", script);
        }
        else if (script.Contains("->", StringComparison.Ordinal))
        {
            throw new HtmxException(
                $"htmx 4 would split the script for '{name}' at its '->'. "
                    + "Move it into a function, or give the event a lower-case name."
            );
        }
        else
        {
            // An attribute's name loses its case; its value does not.
            attributes.Append("hx-on", "; ", $"{name} -> {script}");
        }
    }

    // An extension that is loaded is on for the whole page.
    public override void WriteExtensions(AttributeWriter attributes, IReadOnlyList<string> names)
    {
        if (names.FirstOrDefault(name => name.StartsWith("ignore:", StringComparison.Ordinal)) is { } ignored)
        {
            throw new HtmxException(
                $"htmx 4 cannot switch an extension off for one element ('{ignored}'). "
                    + "Do not load the extension on this page."
            );
        }
    }

    // htmx 4 keeps no copies of pages, so there is nothing to switch off.
    public override void WriteHistory(AttributeWriter attributes, bool enabled) { }

    public override void WriteInheritance(AttributeWriter attributes, IReadOnlyList<string> names, bool inherit)
    {
        foreach (var name in inherit ? names : [])
        {
            if (attributes.Get(name) is { } value)
            {
                attributes.Set(name + Inherited, value);
            }
        }
    }

    public override IEnumerable<(string Name, string Value)> Uninherited(params string[] names) =>
        names.Select(name => (name, ""));

    protected override string SpellEvent(string name) => HtmxEvents.Find(name)?.V4 ?? IfFiredBy(4, name);

    protected override string SpellTriggerSelector(string selector) => Quote(selector);

    protected override string SpellFilter(string expression) =>
        expression.Contains(']')
            ? throw new HtmxException(
                $"htmx 4 would end the filter '{expression}' at its first ']'. Move it into a function."
            )
            : base.SpellFilter(expression);
}
