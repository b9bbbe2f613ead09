namespace HtmxTagHelpers;

internal sealed partial class Htmx2Dialect(bool dataPrefix) : Dialect(dataPrefix)
{
    protected override string FocusScrollKey => "focus-scroll";

    public override void WriteResponseTargets(AttributeWriter attributes, StatusTargets targets)
    {
        foreach (var (pattern, selector) in targets.Targets)
        {
            attributes.Set($"hx-target-{pattern}", selector);
        }

        // The extension tries xxx before error, which would leave the error target unreachable.
        if (targets.Find(StatusPattern.AnyError) is { } errorTarget && targets.Find(StatusPattern.Any) is not null)
        {
            attributes.Set("hx-target-4xx", targets.Find("4xx") ?? errorTarget);
            attributes.Set("hx-target-5xx", targets.Find("5xx") ?? errorTarget);
        }
    }

    public override void KeepFieldOut(AttributeWriter attributes, string field, bool sendsForm)
    {
        var written = attributes.Get("hx-params");
        if (written is null or "" or "*" or "unset")
        {
            attributes.Set("hx-params", $"not {field}");
        }
        else if (written.StartsWith("not ", StringComparison.Ordinal))
        {
            attributes.Set("hx-params", $"{written},{field}");
        }
    }

    protected override string SpellStyle(string name) =>
        name switch
        {
            "innerMorph" => "morph:innerHTML",
            "outerMorph" => "morph:outerHTML",
            _ => name,
        };

    protected override string SpellScroll(string key, string end, string selector)
    {
        if (selector.Any(char.IsWhiteSpace))
        {
            throw new HtmxException(
                $"htmx 2 cannot read the selector '{selector}' in a {key} modifier, because it holds a space. "
                    + "Use an id, or a selector without one, such as '#list>li'."
            );
        }

        var scrollsWindow = key == "scroll" && selector == "window";
        return $"{key}:{(scrollsWindow ? "html" : selector)}:{end}";
    }
}
