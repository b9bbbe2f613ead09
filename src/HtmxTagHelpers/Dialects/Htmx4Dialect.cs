using System.Buffers;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

internal sealed partial class Htmx4Dialect(bool dataPrefix) : Dialect(dataPrefix)
{
    private const string Inherited = ":inherited";
    private static readonly SearchValues<char> NeedQuoting = SearchValues.Create(",'\"<()[]");

    protected override string FocusScrollKey => "focusScroll";

    public override void WriteResponseTargets(AttributeWriter attributes, StatusTargets targets)
    {
        foreach (var (pattern, selector) in targets.Targets)
        {
            if (pattern is "204" or "304")
            {
                throw new HtmxException(
                    $"htmx 4 never swaps a {pattern} response, so it cannot have a target. Answer with another status."
                );
            }

            if (pattern is not (StatusPattern.AnyError or StatusPattern.Any))
            {
                WriteStatus(attributes, pattern, selector);
            }
        }

        foreach (var statusClass in (ReadOnlySpan<string>)["2xx", "3xx", "4xx", "5xx"])
        {
            var errorTarget = statusClass is "4xx" or "5xx" ? targets.Find(StatusPattern.AnyError) : null;
            var wider = errorTarget ?? targets.Find(StatusPattern.Any);
            if (wider is not null && targets.Find(statusClass) is null)
            {
                WriteStatus(attributes, statusClass, wider);
            }
        }

        // As in htmx 2, no pattern takes a 200: an empty rule that is more specific keeps it.
        if (targets.Targets.Any(target => target.Pattern is "20x" or "2xx" or StatusPattern.Any))
        {
            SetWithInherited(attributes, "hx-status:200", "{}");
        }
    }

    // htmx 4 has no filter, but a value overrides the field. Elements that send no form need none.
    public override void KeepFieldOut(AttributeWriter attributes, string field, bool sendsForm)
    {
        if (sendsForm || attributes.Get("hx-include") is not null)
        {
            attributes.MergeJson("hx-vals", [new(field, "")]);
        }
    }

    protected override string SpellStyle(string name) => name;

    protected override string SpellScroll(string key, string end, string selector) =>
        $"{key}:{end} {key}Target:{Quote(selector)}";

    private void WriteStatus(AttributeWriter attributes, string pattern, string selector)
    {
        // htmx 4 looks for 'this' among hx-target attributes; this selector finds the declaring element.
        var target = selector == "this" ? $"closest [{Prefix}hx-status\\:{pattern}]" : selector;
        var rule = IsBare(target) ? $"target:{target}" : new JsonObject { ["target"] = target }.ToJsonString();
        SetWithInherited(attributes, $"hx-status:{pattern}", rule);
    }

    // Descendants read the suffixed name, or the plain one under implicitInheritance.
    private static void SetWithInherited(AttributeWriter attributes, string name, string value)
    {
        attributes.Set(name, value);
        attributes.Set(name + Inherited, value);
    }

    private static bool IsBare(string value) =>
        !value.AsSpan().ContainsAny(NeedQuoting) && !value.Any(char.IsWhiteSpace);

    private static string Quote(string value) =>
        value switch
        {
            _ when IsBare(value) => value,
            _ when !value.Contains('\'') => $"'{value}'",
            _ when !value.Contains('"') => $"\"{value}\"",
            _ when !value.Contains("/>", StringComparison.Ordinal) => $"<{value}/>",
            _ => throw new HtmxException(
                $"htmx 4 cannot quote the selector '{value}', which holds both kinds of quote and '/>'. Use an id."
            ),
        };
}
