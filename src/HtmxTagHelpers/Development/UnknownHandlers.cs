using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>Razor Pages checks no handler's name: for one that it does not know, it takes the default handler.</summary>
internal static class UnknownHandlers
{
    public static Mistake? Find(PageHandlerExecutingContext context)
    {
        var (request, page, taken) = (context.HttpContext.Request, context.ActionDescriptor, context.HandlerMethod);
        var name = request.RouteValues["handler"] as string ?? request.Query["handler"].FirstOrDefault();

        // OnGet(string handler) chooses by itself.
        if (string.IsNullOrEmpty(name) || taken?.Name is not null || context.HandlerArguments.ContainsKey("handler"))
        {
            return null;
        }

        var (shown, verb) = (Mistake.Shown(name), Mistake.Shown(request.Method));
        var outcome = taken is null ? "rendered the page with no handler" : $"run {taken.MethodInfo.Name}";
        var otherVerbs = page
            .HandlerMethods.Where(handler => name.Equals(handler.Name, StringComparison.OrdinalIgnoreCase))
            .Select(handler => handler.HttpMethod.ToUpperInvariant())
            .ToList();
        var hint = Spelling.Suggest(shown, page.HandlerMethods.Select(handler => handler.Name));
        return new(
            $"The page '{page.ViewEnginePath}' has no handler '{shown}' for {verb}, so Razor Pages has {outcome}.",
            otherVerbs.Count > 0
                ? $"Send it as {string.Join(" or ", otherVerbs)}, or add a handler for {verb}."
                : $"Correct the name, or add the handler.{hint}"
        );
    }
}
