namespace HtmxTagHelpers.Testing;

/// <summary>Makes the plain forms and relative links in a dialog mean the dialog's page, as our script does.</summary>
internal static class PlainMarkup
{
    /// <summary>The script fires it after a submit that no listener has cancelled. Here no listener runs.</summary>
    public const string SubmitEvent = "htmx-dialog-submit";

    private const string Adopted = "data-htmx-dialog-form";

    public static bool IsAdopted(IElement element) => element.HasAttribute(Adopted);

    public static void Adopt(IElement root, Uri address)
    {
        foreach (var link in Selectors.Within(root, "a[href]:not([href^='#'],[href^='/'],[href*=':'])"))
        {
            if (Uri.TryCreate(address, link.GetAttribute("href"), out var url))
            {
                link.SetAttribute("href", url.AbsoluteUri);
            }
        }

        foreach (var form in Selectors.Within(root, "form").Where(IsPlain))
        {
            if (
                Uri.TryCreate(address, form.GetAttribute("action") ?? "", out var url)
                && url.GetLeftPart(UriPartial.Authority) == address.GetLeftPart(UriPartial.Authority)
            )
            {
                SendByHtmx(form, url);
            }
        }
    }

    /// <summary>Not one that htmx sends already, that closes the dialog, or that opens another window.</summary>
    private static bool IsPlain(IElement form) =>
        (Records.VerbOf(form) ?? Records.Own(form, "action")) is null
        && !form.Matches("[method=dialog i],[target]:not([target=_self i])");

    private static void SendByHtmx(IElement form, Uri url)
    {
        // A browser replaces the query of a GET form.
        var isPost = form.Matches("[method=post i]");
        var action = isPost ? url.AbsoluteUri : url.GetLeftPart(UriPartial.Path);
        form.SetAttribute(Adopted, "");
        form.SetAttribute(isPost ? "hx-post" : "hx-get", action);
        form.SetAttribute("action", action);
        form.SetAttribute("hx-trigger", SubmitEvent);
        form.SetAttribute("hx-sync", "this:drop");
    }
}
