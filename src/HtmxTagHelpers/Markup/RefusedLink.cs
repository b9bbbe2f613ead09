using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>An element whose values would lead to the wrong handler. One user's data must not break the page for all.</summary>
internal static class RefusedLink
{
    public static void Write(HtmxElement element, string fault)
    {
        var (http, attributes) = (element.Context.Http, element.Attributes);
        if (http.RequestServices.GetService<IHostEnvironment>()?.IsDevelopment() == true)
        {
            throw new HtmxException(fault);
        }

        Log.LinkRefused(Log.For(http), fault);
        if (element.Verb != Verbs.None)
        {
            attributes.Take(element.Verb.Attribute());
        }

        // Without its verb, the browser would follow the URL of an asp- attribute, or submit the form.
        foreach (var name in (ReadOnlySpan<string>)["href", "action", "formaction"])
        {
            attributes.RemoveExact(name);
        }

        attributes.SetExact(element.IsForm ? "method" : "disabled", element.IsForm ? "dialog" : "");
    }
}
