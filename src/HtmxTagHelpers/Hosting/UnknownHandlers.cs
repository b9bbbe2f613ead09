using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers;

/// <summary>A submit button's <c>asp-page-handler</c> is the framework's, which checks no name.</summary>
internal static class UnknownHandlers
{
    private const int MostLetters = 100;

    public static void Warn(ActionContext action)
    {
        var request = action.HttpContext.Request;
        if (action.ActionDescriptor is not CompiledPageActionDescriptor page || action.HttpContext.RunsErrorPage())
        {
            return;
        }

        var name = request.RouteValues["handler"] as string ?? request.Query["handler"].FirstOrDefault();
        if (string.IsNullOrEmpty(name))
        {
            return;
        }

        var known = page.HandlerMethods.Select(handler => handler.Name);
        if (!known.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            // Any client can send any name.
            var shown = Uri.EscapeDataString(name[..Math.Min(name.Length, MostLetters)]);
            Log.UnknownHandler(Log.For(action.HttpContext), page.ViewEnginePath, shown, Spelling.Suggest(shown, known));
        }
    }
}
