namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/editing.md says, with the page and with the controller.</summary>
internal static class EditingGuide
{
    public static async Task Use(Tab tab)
    {
        await tab.Go("/Teams");
        await EditAndDelete(tab, "#team", secondName: "Sales");

        await tab.Go("/Rooms");
        await Guides.RefusesWithoutToken(tab, "DELETE", "/Rooms/Delete/1");
        await EditAndDelete(tab, "#room", secondName: "Cellar");
    }

    private static async Task EditAndDelete(Tab tab, string row, string secondName)
    {
        await tab.Click($"{row}-2 >> text=Edit");
        await tab.Fill("#name-2", "A draft");
        await tab.Click($"{row}-1 >> text=Edit");
        await Guides.Enter(tab, "#name-1", "");
        await tab.Shows($"{row}-1 .text-danger", "The Name field is required.");
        await Guides.Enter(tab, "#name-1", "Research");
        await tab.Shows($"{row}-1 b", "Research");
        await tab.HasValue("#name-2", "A draft");

        await tab.Click("text=Cancel");
        await tab.Shows($"{row}-2 b", secondName);
        await tab.Run("() => { confirm = () => true; }");
        await tab.Settle();
        await tab.Click($"{row}-2 >> text=Delete");
        await tab.Has("main tr");
        await tab.Reload();
        await tab.Shows("main b", "Research");
    }
}
