using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Reads links from an element's attributes.</summary>
internal static class ElementLinks
{
    private static readonly Regex FlatJson = new(@"^\s*\{[^{}\[\]]*\}\s*$");
    private static readonly Regex JsonName = new("""[{,]\s*"(?<name>[\w.-]+)"\s*:""");

    /// <summary>The link that our tag helper makes for the element.</summary>
    public static Link? Own(View view, Element element)
    {
        // Other attributes can name the target in ways that are not seen here.
        var isIndirect =
            element.HasCode || element.OptsOut || !view.Generated.UsesOurTagHelpers || MayGetTarget(view, element);
        var hasRoute = element.RouteAttributes.Any();
        if (
            isIndirect
            || (!hasRoute && element.EmptyVerb is null)
            || (hasRoute && element.Action is null && element.Has("hx-action"))
        )
        {
            return null;
        }

        var link = Read(view, element, element.RoutePrefix, [.. element.RouteAttributes]);
        link.TakesMethodName = true;

        // A form without a target keeps this request's query.
        link.MayGrow = !hasRoute;
        AddSender(link, view, element);
        return link;
    }

    /// <summary>The page that a link opens in a dialog.</summary>
    public static Link? OfDialog(View view, Element element)
    {
        if (
            !element.Has("hx-dialog")
            || element.OptsOut
            || element.AspRouteAttributes.ToList() is not { Count: > 0 } route
        )
        {
            return null;
        }

        var link = Read(view, element, "asp-", route);
        link.Method = new("GET", route[0].NameSpan);
        return link;
    }

    /// <summary>The links of a form's submit buttons, which the framework makes and htmx follows.</summary>
    public static IEnumerable<Link> OfSubmitButtons(View view, Element form)
    {
        if (form.Tag != "form" || !form.HasRequest)
        {
            yield break;
        }

        foreach (
            var button in form.Descendants.Where(inner =>
                inner.IsSubmitButton && !inner.MayHaveRequest && !inner.OptsOut
            )
        )
        {
            if (button.AspRouteAttributes.ToList() is { Count: > 0 } route)
            {
                var link = Read(view, button, "asp-", route);
                var hasFormsVerb = (button.Other("formmethod") ?? button.Other("form")) is null;
                link.Method = hasFormsVerb && form.Method is { } method ? new(method, route[0].NameSpan) : null;
                link.Fields = Fields.Sent;
                yield return link;
            }
        }
    }

    /// <summary>Adds what the element gives to any URL that it sends: its verb, values and fields.</summary>
    public static void AddSender(Link link, View view, Element element)
    {
        link.Method = element.Method is { } method ? new(method, element.Verbs.First().NameSpan) : null;
        link.MayGrow |=
            element.HasCode
            || element.Has("hx-keep-query")
            || element.Has("hx-include-state")
            || element.Attributes.Exists(attribute =>
                attribute.Name.HasPrefix("hx-on") && attribute.Name.Contains("config")
            );

        // A submit button's own URL replaces the form's, and may name the handler. Our own URL must have one all the same.
        link.HasRouteData |= link.Prefix is null && element.Tag == "form" && element.Descendants.Any(HasOwnUrl);
        var sendsFields =
            element.Other("name") is not null
            || element.Ancestors.Prepend(element).Any(one => one.Tag == "form" || one.Attributes.Exists(AddsFields))
            || element.Ancestors.Any(outer =>
                outer.Attributes.Exists(attribute => attribute.Name.HasPrefix("hx-vals"))
            );
        link.Fields =
            sendsFields || (element.Other("asp-for") ?? element.Other("form")) is not null ? Fields.Sent
            : view.Page is null ? Fields.Possible
            : Fields.None;

        foreach (var attribute in element.Attributes)
        {
            AddVals(link, view, attribute);
        }
    }

    private static bool HasOwnUrl(Element inner) =>
        inner.IsSubmitButton
        && (inner.MayHaveRequest || inner.AspRouteAttributes.Any() || inner.Other("formaction") is not null);

    private static bool AddsFields(HtmlAttribute attribute) =>
        attribute.BaseName is "hx-include" or "hx-vars" or "hx-attributes";

    private static bool MayGetTarget(View view, Element element) =>
        element["hx-attributes"] is { } added && !HelperLinks.LeavesLinkAlone(view.Generated.ExpressionIn(added));

    private static Link Read(View view, Element element, string prefix, List<HtmlAttribute> route)
    {
        Written? Named(string name) => Written.Of(route.Find(attribute => attribute.Name == prefix + name));
        var link = new Link(view, view.Origin, route.FirstOrDefault()?.NameSpan ?? element.Span)
        {
            Prefix = prefix,
            Area = Named("area"),
            Page = Named("page"),
            Handler = Named("page-handler"),
            Controller = Named("controller"),
            Action = Named("action"),
            RouteName = Named("route"),
            IsToPage = true,
        };
        var valuePrefix = prefix + "route-";
        foreach (var attribute in route)
        {
            if (attribute.Name.HasPrefix(valuePrefix))
            {
                link.AddRouteValue(
                    attribute.Written.Substring(valuePrefix.Length),
                    attribute.NameSpan,
                    Written.Of(attribute)
                );
            }
            else if (attribute.Name == prefix + "all-route-data")
            {
                link.HasRouteData |= !CallLinks.AddRouteValues(link, view.Generated.ExpressionIn(attribute));
            }
        }

        return link;
    }

    private static void AddVals(Link link, View view, HtmlAttribute attribute)
    {
        const string OneValue = "hx-vals-";
        if (attribute.Name.HasPrefix(OneValue) && Names.IsOneValue(attribute.Name) && !attribute.HasDataPrefix)
        {
            var name = attribute.Written.Substring(OneValue.Length);
            link.Values.Add(new(name, attribute.NameSpan, Written.Of(attribute)!, isRouteValue: false));
        }
        else if (attribute.Name == "hx-all-vals")
        {
            link.MayGrow |= !CallLinks.AddVals(link, view.Generated.ExpressionIn(attribute));
        }
        else if (attribute.BaseName == "hx-vals")
        {
            var names = FlatJson.IsMatch(attribute.Raw) ? JsonName.Matches(attribute.Raw).Cast<Match>().ToList() : [];
            link.MayGrow |= names.Count == 0;
            foreach (var name in names.Select(match => match.Groups["name"]))
            {
                link.Values.Add(
                    new(name.Value, attribute.Part(name), new(null, attribute.Part(name)), isRouteValue: false)
                );
            }
        }
    }
}
