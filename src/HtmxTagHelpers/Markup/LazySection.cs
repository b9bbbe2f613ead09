using Microsoft.AspNetCore.Http.Extensions;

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
        element.SetUrl(PageUrl(http.Request));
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

    private static string PageUrl(HttpRequest request)
    {
        // After a POST, the page is the one without that handler.
        var query = HttpMethods.IsGet(request.Method)
            ? request.QueryString
            : QueryString.Create(
                request.Query.Where(entry => !entry.Key.Equals("handler", StringComparison.OrdinalIgnoreCase))
            );
        return "/" + UriHelper.BuildRelative(request.PathBase, request.Path, query).TrimStart('/');
    }
}
