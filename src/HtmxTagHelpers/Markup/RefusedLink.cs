using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>An element whose values would lead to the wrong handler. One user's data must not break the page for all.</summary>
internal static class RefusedLink
{
    public static void Write(HtmxElement element, ResolvedLink link)
    {
        var (http, attributes, fault) = (element.Context.Http, element.Attributes, link.Fault!);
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
            if (attributes.GetExact(name)?.Split('?', '#')[0] == link.Url.Split('?', '#')[0])
            {
                attributes.RemoveExact(name);
            }
        }

        if (element.IsForm)
        {
            attributes.SetExact("method", "dialog");
        }

        if (MaySubmit(element))
        {
            attributes.SetExact("disabled", "");
        }
    }

    // A field stays as it is: a disabled one would be missing from its form's next save.
    private static bool MaySubmit(HtmxElement element) =>
        (element.Tag?.ToLowerInvariant(), element.Attributes.GetExact("type")?.ToLowerInvariant())
            is
                (null or "button", _)
                or
                ("input", "submit" or "image" or "button");
}
