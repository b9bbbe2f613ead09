namespace HtmxTagHelpers;

/// <summary>
/// Makes an element with <c>hx-lazy</c> a placeholder that a lazy fragment of the same page replaces.
/// </summary>
internal static class LazySection
{
    public static void Write(HtmxElement element, string fragment)
    {
        element.Context.App.RequireRegistration("hx-lazy");
        if (fragment.Length == 0)
        {
            throw new HtmxException("hx-lazy is empty. Give it the name of an <htmx-fragment lazy>.");
        }

        if (element.HasRequest)
        {
            throw new HtmxException("hx-lazy makes its own request. Remove the verb and the route attributes.");
        }

        var http = element.Context.Http;
        VaryHeader.Add(http, RequestKinds.Headers);
        element.SetVerb(Verbs.Get);
        element.SetUrl(PageUrl(element.Context));
        element.AddHeader(HtmxRequestHeaders.Keys.Fragment, Uri.EscapeDataString(fragment));
        if (element.Topics.Count > 0)
        {
            // Or the subscription would be its only trigger.
            element.Attributes.Set("hx-trigger", element.Attributes.Get("hx-trigger") ?? "load");
        }

        element.Write();

        // Stated, so that nothing is inherited that was meant for clicks.
        (string Name, string Value)[] defaults =
        [
            ("hx-trigger", "load"),
            ("hx-target", "this"),
            ("hx-swap", "outerHTML"),
            ("hx-push-url", "false"),
        ];
        foreach (var (name, value) in defaults.Concat(element.Dialect.Uninherited("hx-select", "hx-confirm")))
        {
            element.Attributes.Set(name, element.Attributes.Get(name) ?? value);
        }
    }

    private static string PageUrl(MarkupContext context)
    {
        var request = context.Http.Request;
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method))
        {
            return OwnAddress.PathOf(request) + request.QueryString;
        }

        // A page has its GET at the address of its handlers, and so has Edit beside [HttpPost] Edit.
        var isPage = request.RouteValues["page"] is not null && request.RouteValues["controller"] is null;
        if (isPage || context.Links.HasOtherActionForGet())
        {
            var hasHandlerInPath = isPage && context.Links.CanDropHandlerFromPath;
            var path = hasHandlerInPath ? context.Links.Resolve(new(), Verbs.Get).Url : OwnAddress.PathOf(request);
            return path + OwnAddress.QueryOf(request, []);
        }

        // A GET of this address would be a 405, or would run the action again.
        var pageOfUser =
            request.Kind() is RequestKind.Boosted
                ? null
                : Urls.LocalForm(request.Headers[HtmxRequestHeaders.Keys.CurrentUrl], request);
        return pageOfUser?.Split('#')[0]
            ?? throw new HtmxException(
                $"hx-lazy asks for its page by GET, but this view answers {request.Method} {request.Path}, which has no "
                    + "GET action of its own. Redirect after the post, or use hx-get with an action and hx-trigger=\"load\"."
            );
    }
}
