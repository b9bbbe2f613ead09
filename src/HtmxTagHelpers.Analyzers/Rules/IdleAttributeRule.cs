namespace HtmxTagHelpers.Analyzers;

/// <summary>Attributes that htmx reads only from the element that sends, on an element that does not.</summary>
internal static class IdleAttributeRule
{
    private static readonly HashSet<string> OfSender =
    [
        "hx-confirm",
        "hx-prompt",
        "hx-vals",
        "hx-all-vals",
        "hx-headers",
        "hx-include",
        "hx-target",
        "hx-swap",
        "hx-select",
    ];

    /// <summary>Gives whether it has warned.</summary>
    public static bool Check(View view, Element element) =>
        !element.MayHaveRequest && (CheckSubmitButton(view, element) || CheckMissingVerb(view, element));

    private static bool CheckSubmitButton(View view, Element element)
    {
        var form = element.Ancestors.FirstOrDefault(outer => outer.Tag == "form");
        if (
            !element.IsSubmitButton
            || element.Other("form") is not null
            || form is null
            || !(form.HasRequest || IsBoosted(form))
        )
        {
            return false;
        }

        var idle = element.Attributes.Find(attribute =>
            OfSender.Contains(attribute.Name) || Names.IsOneValue(attribute.Name)
        );
        if (idle is not null)
        {
            view.Warn(
                Rule.IdleOnButton,
                idle.NameSpan,
                $"The form sends the request, so htmx ignores this button's {idle.Written}. Move it to the form, "
                    + $"or give the button a verb of its own, such as {form.Verbs.FirstOrDefault()?.Written ?? "hx-post"}, and the form's hx-target and hx-swap."
            );
        }

        return idle is not null;
    }

    private static bool CheckMissingVerb(View view, Element element)
    {
        var route = element.OtherAttributes.Find(attribute => Names.IsAspRoute(attribute.Name));
        if (route is null || element["hx-target"] is not { } target)
        {
            return false;
        }

        // A layout may boost a link or a form, and a partial inside may send.
        var mayBeBoosted = element.Tag is "a" or "form" && view.Project.Boosts;
        var mayHandOn = element.Descendants.Any(inner =>
            inner.MayHaveRequest || inner.Tag is "partial" || inner.Tag.HasPrefix("vc:")
        );
        if (mayBeBoosted || mayHandOn || element.Ancestors.Any(outer => outer.MayHaveRequest))
        {
            return false;
        }

        view.Warn(
            Rule.NoVerb,
            target.NameSpan,
            $"The element has {route.Written} and {target.Written}, but no verb, so the browser loads a whole page. "
                + $"Add an empty {(element.Tag == "a" || element.Other("method")?.Literal == "get" ? "hx-get" : "hx-post")}."
        );
        return true;
    }

    private static bool IsBoosted(Element form) =>
        form.Ancestors.Prepend(form)
            .Select(outer => outer["hx-boost"])
            .FirstOrDefault(boost => boost is not null)
            ?.Literal == "true";
}
