namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/validation.md says, with the page and with the controller.</summary>
internal static class ValidationGuide
{
    public static async Task Use(Tab tab)
    {
        await SignUp(tab, "/Signup");
        await SignUp(tab, "/Members/Signup");
    }

    private static async Task SignUp(Tab tab, string path)
    {
        await tab.Go(path);
        await Guides.RefusesWithoutToken(tab, "POST", path);
        await tab.Click("main button");
        await tab.Shows("main .text-danger", "The Email field is required.");
        await Guides.Enter(tab, "#Email", "taken@example.com");
        await tab.Shows("main .text-danger", "That address is taken.");
        await Guides.Enter(tab, "#Email", "new@example.com");
        await tab.IsAt("/");
        await tab.Shows(".htmx-toast span", "Welcome, new@example.com");
    }
}
