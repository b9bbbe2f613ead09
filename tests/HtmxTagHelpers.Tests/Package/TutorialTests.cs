using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Follows docs/tutorial.md to the letter, and uses the app after each step.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class TutorialTests(FreshClone clone)
{
    private string Folder => clone.PathOf("tutorial/work");

    private NewApp App => new(Path.Combine(Folder, "Todos"), "Todos");

    [Fact]
    public async Task Each_step_compiles_and_does_what_it_says()
    {
        await BeginWithPackedFeed();
        var steps = Regex.Split(File.ReadAllText(Repository.PathOf("docs/tutorial.md")), @"\n## \d\. ")[1..];
        Assert.Equal(5, steps.Length);

        Func<Tab, Task>[] uses = [tab => tab.Until("window.htmx"), Search, EditWithValidation, FinishWithToast];
        foreach (var (step, use) in steps.Zip(uses))
        {
            await new Instructions(Folder).Follow(step);
            Assert.DoesNotContain("warning", await App.Publish());
            await App.Use("/", use);
        }

        await App.Use("/", FinishWithToast, "--Htmx:Version=V4");
        Assert.Matches(@"Passed:\s+1,", await new Instructions(Folder).Follow(steps[^1]));
    }

    private static async Task Search(Tab tab)
    {
        await tab.Fill("#search", "buy");
        await tab.IsAt("/?q=buy");
        await tab.Has("#todos li", 2);
        await tab.Reload();
        await tab.Has("#todos li", 2);
    }

    private static async Task EditWithValidation(Tab tab)
    {
        tab.AllowErrorStatuses();
        await tab.Click("#todo-1 button");
        await Save(tab, "");
        await tab.Shows("#todos .text-danger", "Give it a title.");
        await Save(tab, "Buy tea");
        await tab.Shows("#todo-1 span", "Buy tea");
    }

    private static async Task FinishWithToast(Tab tab)
    {
        await tab.Click("#todo-1 button");
        await tab.Click("#Todo_IsDone");
        await Save(tab, "<Tea>");
        await tab.Shows("#open", "2");
        await tab.Shows(".htmx-toast span", "Saved <Tea>");
    }

    private static async Task Save(Tab tab, string title)
    {
        await tab.Fill("#Todo_Title", title);
        await tab.Settle();
        await tab.Click("#todos form button");
    }

    // The fixture has run the tutorial's two pack commands.
    private async Task BeginWithPackedFeed()
    {
        var feed = Directory.CreateDirectory(Path.Combine(Folder, "feed"));
        foreach (var package in Directory.GetFiles(clone.PathOf("feed")))
        {
            File.Copy(package, Path.Combine(feed.FullName, Path.GetFileName(package)));
        }

        File.WriteAllText(
            clone.PathOf("tutorial/nuget.config"),
            $"<configuration>{await NewApp.OwnPackageCache(new(Folder))}</configuration>"
        );
    }
}
