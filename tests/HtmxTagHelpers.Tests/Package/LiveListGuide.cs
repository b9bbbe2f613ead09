namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/live-list.md says, with the page and with the controller.</summary>
internal static class LiveListGuide
{
    private const string Message = "[name=message]";

    public static async Task Use(Tab tab)
    {
        await PostBesideADraft(tab, "/Board");
        await PostBesideADraft(tab, "/Wall");
        await Guides.RefusesWithoutToken(tab, "POST", "/Wall/Add");
    }

    private static async Task PostBesideADraft(Tab tab, string path)
    {
        await tab.Go(path);
        await using var other = await Guides.OpenBeside(tab);
        await other.Has("html[data-htmx-live=connected]");
        await other.Fill(Message, "A draft");
        await Guides.Enter(tab, Message, "Hello");

        await other.Shows("#posts li", "Hello");
        await other.HasValue(Message, "A draft");
        await tab.Shows("#posts li", "Hello");
        await tab.HasValue(Message, "");
    }
}
