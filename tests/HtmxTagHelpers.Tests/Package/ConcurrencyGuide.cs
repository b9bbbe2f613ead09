namespace HtmxTagHelpers.Tests;

/// <summary>Does what docs/guides/concurrency.md says, as two users.</summary>
internal static class ConcurrencyGuide
{
    private const string Notice = "/Notice/1";
    private const string Theirs = "#problem q";
    private const string Toast = ".htmx-toast span";

    public static async Task Use(Tab tab)
    {
        await tab.Go(Notice);
        await using var other = await Guides.OpenBeside(tab);
        other.AllowErrorStatuses();
        await BackPutsNoOldTextBesideANewVersion(tab, other);
        await OverwritesOnlyWhatTheUserHasSeen(tab, other);
        await DeletesOnlyWhatTheUserHasSeen(tab, other);
    }

    private static async Task BackPutsNoOldTextBesideANewVersion(Tab tab, Tab other)
    {
        await tab.Fill("#Text", "Old");
        await tab.Go("/Privacy");
        await SaveAnew(other, "Newer");
        await tab.Back();
        await tab.Settle();
        await tab.HasValue("#Text", "Newer");
    }

    private static async Task OverwritesOnlyWhatTheUserHasSeen(Tab tab, Tab other)
    {
        await SaveAnew(other, "First");
        await tab.Fill("#Text", "");
        await Click(tab, "Save");
        await tab.Shows("#problem", "The Text field is required.");
        await tab.Fill("#Text", "Mine");
        await Click(tab, "Save");
        await tab.Shows(Theirs, "First");

        await tab.Run($"document.querySelector('{Theirs}').textContent = 'Not answered yet'");
        await Click(tab, "Save");
        await tab.Shows(Theirs, "First");

        await SaveAnew(other, "Second");
        await Click(tab, "Save mine anyway");
        await tab.Shows(Theirs, "Second");
        await tab.HasValue("#Text", "Mine");
        await Click(tab, "Save mine anyway");
        await tab.Shows(Toast, "Saved");
        await tab.Go(Notice);
        await tab.HasValue("#Text", "Mine");
    }

    private static async Task DeletesOnlyWhatTheUserHasSeen(Tab tab, Tab other)
    {
        await SaveAnew(other, "Third");
        await other.Go(Notice);
        await other.Fill("#Text", "Too late");
        await Click(tab, "Delete");
        await tab.Shows(Theirs, "Third");
        await Click(tab, "Delete anyway");
        await tab.Shows(Toast, "Deleted");

        await Click(other, "Save");
        await other.Shows(Toast, "Someone else has deleted this notice.");
        await other.HasValue("#Text", "Too late");
    }

    private static async Task SaveAnew(Tab tab, string text)
    {
        await tab.Go(Notice);
        await tab.Fill("#Text", text);
        await Click(tab, "Save");
        await tab.Shows(Toast, "Saved");
    }

    private static async Task Click(Tab tab, string button)
    {
        await tab.Settle();
        await tab.Click($"main button:text-is('{button}')");
    }
}
