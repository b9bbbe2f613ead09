namespace HtmxTagHelpers.Tests;

/// <summary>Does in a browser what each guide says that its page does.</summary>
internal static class Guides
{
    private static readonly Dictionary<string, Func<Tab, Task>> Uses = new()
    {
        ["validation"] = ValidationGuide.Use,
        ["editing"] = EditingGuide.Use,
        ["concurrency"] = ConcurrencyGuide.Use,
        ["dependent-fields"] = DependentFields,
        ["wizard"] = WizardGuide.Use,
        ["typeahead"] = TypeaheadGuide.Use,
        ["modal"] = Modal,
        ["dialog"] = DialogGuide.Use,
        ["table"] = Table,
        ["live-list"] = LiveListGuide.Use,
        ["long-jobs"] = LongJobs,
    };

    public static async Task AddTo(NewApp app)
    {
        foreach (var guide in Manual.Guides)
        {
            await app.Instructions.Follow(await File.ReadAllTextAsync(Repository.PathOf(guide)));
        }
    }

    public static async Task UseAll(Tab tab)
    {
        tab.AllowErrorStatuses();
        foreach (var guide in Manual.Guides)
        {
            await Uses[Path.GetFileNameWithoutExtension(guide)](tab);
        }
    }

    private static async Task DependentFields(Tab tab)
    {
        await tab.Go("/Order");
        await tab["#Kind"].SelectOptionAsync("Cake");
        await tab.Shows("#total", "Total: 5");
        await tab["#Product"].SelectOptionAsync("Plum");
        await tab.Shows("#total", "Total: 6");
        await Enter(tab, "#Quantity", "3");
        await tab.Shows("#total", "Total: 18");
        await Enter(tab, "#Quantity", "0");
        await tab.Shows("#total", "Give a quantity from 1 to 99.");
    }

    private static async Task Modal(Tab tab)
    {
        await tab.Go("/Notes");
        await tab.Click("main > button");
        await tab.Click("text=Cancel");
        await tab.Has("dialog[open]", 0);

        await tab.Click("main > button");
        await tab.Has("dialog[open]");
        await Enter(tab, "#Text", "");
        await tab.Shows("dialog[open] .text-danger", "The Text field is required.");
        await Enter(tab, "#Text", "<Milk>");
        await tab.Shows("#notes li", "<Milk>");
        await tab.Has("dialog[open]", 0);
    }

    private static async Task Table(Tab tab)
    {
        const string First = "main td >> nth=0";
        await tab.Go("/Countries?p=2");
        await tab.Fill("[name=q]", "a");
        await tab.Shows("#countries span", "Page 1 of 3");
        await tab.Until("document.activeElement.name === 'q'");
        await tab.Click("th a");
        await tab.Shows(First, "Latvia");
        await tab.Click("text=Next");
        await tab.Shows(First, "Ghana");
        await tab.Reload();
        await tab.Shows(First, "Ghana");
        await tab.Back();
        await tab.Shows(First, "Latvia");
    }

    private static async Task LongJobs(Tab tab)
    {
        await tab.Go("/Import");
        await tab.Click("main button");
        await tab.Has("main button:disabled + #status:has-text('of 10')");
        await tab.Shows("#status", "Done");
        await tab.Has("main button:enabled");
    }

    /// <summary>A second user, with cookies of their own, at the same address.</summary>
    public static async Task<Tab> OpenBeside(Tab tab) => await Tab.Open(new(await tab.Eval<string>("location.href")));

    /// <summary>Sends a request past htmx and our script, so that it has no token.</summary>
    public static async Task RefusesWithoutToken(Tab tab, string method, string path) =>
        Assert.Equal(
            400,
            await tab.Eval<int>($"fetch('{path}', {{ method: '{method}' }}).then(answer => answer.status)")
        );

    public static async Task Enter(Tab tab, string field, string text)
    {
        await tab.Settle();
        await tab.Fill(field, text);
        await tab.Press("Enter");
    }
}
