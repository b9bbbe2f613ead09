namespace HtmxTagHelpers;

/// <summary>
/// The tag helper fills a verb that is written empty, so one that reaches the browser empty was computed. Only the
/// script can see that, and it says so in a header.
/// </summary>
internal static class EmptyVerbs
{
    public static Mistake? Find(HttpRequest request) =>
        request.Has("HX-Empty-Verb")
            ? new(
                $"An element's hx-{Mistake.Shown(request.Method).ToLowerInvariant()} is empty, "
                    + $"so htmx has requested the page's own address, {Mistake.Shown(request.Path)}.",
                "Correct the expression that computes its URL. "
                    + "If the verb is written empty, add @addTagHelper *, HtmxTagHelpers to the view."
            )
            : null;
}
