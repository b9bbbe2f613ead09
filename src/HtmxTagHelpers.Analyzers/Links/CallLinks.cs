using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Reads links from Url.Page() and its like, and from the redirects of HtmxResults.</summary>
internal static class CallLinks
{
    public static readonly HashSet<string> MethodNames =
    [
        .. "Page PageLink Action ActionLink RouteUrl Link RedirectToPage RedirectToAction RedirectToRoute".Split(' '),
    ];

    public static Link? Of(Source source, Call call)
    {
        var isRedirect = call is { IsOurs: true, Owner: "HtmxResults" };
        var isUrl = call is { IsFrameworks: true, Owner: "UrlHelperExtensions" or "IUrlHelper" };
        if (!MethodNames.Contains(call.Name) || !(isRedirect || isUrl) || IsTemplatesReturnUrl(source, call))
        {
            return null;
        }

        var span = source.SpanOf(call.Syntax);
        var link = new Link(source, source.OriginOf(call.Syntax), span)
        {
            Page = source.Read(call["pageName"] ?? call["page"]),
            Handler = source.Read(call["pageHandler"] ?? call["handler"]),
            Controller = source.Read(call["controller"]),
            Action = source.Read(call["action"]),
            RouteName = source.Read(call["routeName"] ?? call["route"]),
            IsToPage = call.Name.Contains("Page"),
            TakesMethodName = isRedirect,
        };
        link.HasRouteData = source.Read(call["values"]) is not null && !AddRouteValues(link, call["values"]);
        if (isRedirect)
        {
            link.Method = new("GET", (link.Handler ?? link.Action ?? link.Page ?? link.RouteName)?.Span ?? span);
        }
        else if (source is View view && SenderOf(view, call) is { } element)
        {
            ElementLinks.AddSender(link, view, element);
        }
        else
        {
            link.MayGrow = true;
            link.Fields = Fields.Possible;
        }

        return link;
    }

    /// <summary>Gives whether the names are known, as they are in <c>new { id }</c>.</summary>
    public static bool AddRouteValues(Link link, ExpressionSyntax? values)
    {
        var members = Expressions.MembersOf(values);
        foreach (var (name, value) in members ?? [])
        {
            link.AddRouteValue(name.Identifier.ValueText, link.Source.SpanOf(name), ValueOf(link, name, value));
        }

        return members is not null;
    }

    /// <summary>Gives whether the names are known.</summary>
    public static bool AddVals(Link link, ExpressionSyntax? values)
    {
        var members = Expressions.MembersOf(values);
        foreach (var (name, value) in members ?? [])
        {
            var written = ValueOf(link, name, value) ?? new("", link.Source.SpanOf(value));
            link.Values.Add(new(name.Identifier.ValueText, link.Source.SpanOf(name), written, isRouteValue: false));
        }

        return members is not null;
    }

    // Binding each Model.Id to see whether it is a constant would take most of the analyzer's time.
    private static Written? ValueOf(Link link, SimpleNameSyntax name, ExpressionSyntax value) =>
        value is LiteralExpressionSyntax
        || name.Identifier.ValueText.ToLowerInvariant() is "area" or "handler" or "controller"
            ? link.Source.Read(value)
            : new(null, link.Source.SpanOf(value));

    /// <summary>The element whose verb holds this call, and nothing else.</summary>
    private static Element? SenderOf(View view, Call call)
    {
        var span = view.SpanOf(call.Syntax);
        bool IsWholeValue(HtmlAttribute verb) =>
            verb.ValueSpan.Contains(span) && verb.Raw.Trim('@', '(', ')').All(letter => letter == MarkupScanner.Code);
        return view.Generated.IsWrittenAsItIs(call.Syntax)
            ? view.Elements.FirstOrDefault(element => element.Verbs.Any(IsWholeValue))
            : null;
    }

    // Identity's _LoginPartial names the page "/" or "/Index" whether the app has one or not, and works without it.
    private static bool IsTemplatesReturnUrl(Source source, Call call) =>
        source is View view && view.LineBefore(view.SpanOf(call.Syntax).Start).HasSuffix("asp-route-returnUrl=\"@");
}
