using Contacts;
using Contacts.Pages;
using HtmxTagHelpers.Testing;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>The test client against Chromium: the same steps give the same requests and the same page.</summary>
[Trait(Tier.Name, Tier.Slow)]
public sealed class AgreementTests : IDisposable
{
    private static readonly byte[] Png = Convert.FromBase64String(
        "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
    );

    private readonly DirectoryInfo _data = Directory.CreateTempSubdirectory();

    public void Dispose() => _data.Delete(recursive: true);

    [Theory]
    [BothVersions]
    public Task On_requests_swaps_navigation_and_failures(HtmxVersion version) =>
        CompareAll(
            SiteOn(version),
            [.. LabCases.Requests(), .. LabCases.Swaps(), .. LabCases.Navigation(), .. LabCases.Failures()]
        );

    [Theory]
    [BothVersions]
    public Task On_failures_with_an_error_target(HtmxVersion version) =>
        CompareAll(
            SiteOn(version, "Htmx:Errors:Target=#errors"),
            [.. LabCases.Failures(), .. LiveCases.StreamFailures(), .. FeatureCases.Uploads()]
        );

    [Theory]
    [BothVersions]
    public Task On_streams_and_subscriptions(HtmxVersion version) =>
        CompareAll(
            SiteOn(version),
            [.. LiveCases.Streams(), .. LiveCases.StreamFailures(), .. LiveCases.Subscriptions()]
        );

    [Theory]
    [BothVersions]
    public Task On_uploads_state_and_XPath(HtmxVersion version) =>
        CompareAll(
            SiteOn(version, "Htmx:Extensions:0=XPath"),
            [.. FeatureCases.Uploads(), .. FeatureCases.State(), .. FeatureCases.XPaths()]
        );

    [Theory]
    [BothVersions]
    public Task On_the_safeguards(HtmxVersion version) =>
        CompareAll(SiteOn(version, Safeguarded.Switch), [.. SafeguardCases.All(), .. LabCases.Failures()]);

    [Theory]
    [BothVersions]
    public Task On_generated_forms(HtmxVersion version) =>
        CompareAll(
            SiteOn(version),
            [.. Enumerable.Range(1, 5).Select(seed => new GeneratedForms(seed).Page(forms: 5))]
        );

    [Theory]
    [BothVersions]
    public Task On_keys_the_focus_and_what_the_parser_does(HtmxVersion version) =>
        CompareAll(SiteOn(version), [.. UserCases.Keys(), .. UserCases.Focus(), .. UserCases.Oddities()]);

    [Theory]
    [BothVersions]
    public async Task On_generated_pages_with_scripts_and_hidden_parts_unless_a_strict_client_objects(
        HtmxVersion version
    )
    {
        const int Pages = 60;
        var cases = Enumerable.Range(1, Pages).Select(seed => new GeneratedObstacles(seed).Page()).ToArray();

        var agreement = await CompareAll(SiteOn(version), cases, isStrict: true);
        Assert.InRange(agreement.Reported, Pages / 5, Pages * 3 / 4);
    }

    [Theory]
    [BothVersions]
    public async Task On_the_sample(HtmxVersion version)
    {
        await using var ours = Sample(version, "client");
        await using var theirs = Sample(version, "browser");
        await using var tab = await Tab.Open(new(theirs.Address, "/About"));
        tab.AllowErrorStatuses();
        var client = ours.CreateHtmxClient();
        var agreement = new Agreement(
            ours.Services.GetRequiredService<RequestLog>(),
            theirs.Services.GetRequiredService<RequestLog>()
        );
        Task Pattern(string name, params Step[] steps) =>
            agreement.Compare(name, client, $"/Patterns/{name}", tab, steps);

        await agreement.Compare(
            "the list",
            client,
            "/",
            tab,
            AndDeliver(Click("#rows tr:first-child .star"), IndexModel.Topic),
            AndDeliver(ClickAndConfirm("#rows tr:nth-child(2) .danger"), IndexModel.Topic),
            Fill("[name=q]", "bak"),
            Click("#to-About"),
            OutstayTopics,
            Back
        );
        await Pattern(
            "ClickToEdit",
            Click("#card button"),
            Fill("#card [name=Name]", "Edited"),
            Click("#card .primary")
        );
        await Pattern("BulkUpdate", Click("#choices li:first-child input"), Click("[hx-post$='=Star']"));
        await Pattern("CascadingSelects", Select("[name=district]", "2"));
        await Pattern(
            "ChildRows",
            Click("#add-shop"),
            Click("#save-shops"),
            ClickAndConfirm(".child:first-of-type button")
        );
        await Pattern("BoostedNavigation", Click(".list [href*=bakery]"), Back);
        await Pattern("Confirmation", ClickAndConfirm("#delete-newest"));
        await Pattern(
            "DataTable",
            Click("#by-District"),
            Click("#next"),
            ClickAndConfirm(".data tbody tr:first-child .danger"),
            Fill("#filter-q", "e s"),
            Click("#filter"),
            Click("#csv"),
            Back
        );
        await Pattern("ErrorTargets", Click("[hx-get$=Missing]"), Click("[hx-post$=Busy]"));
        await Pattern("FileUpload", Attach("[name=file]", "dot.png", Png), Click("form .primary"));
        await Pattern("InfiniteScroll", ScrollTo(".scrolling .note"));
        await Pattern("InlineValidation", Fill("[name=email]", "cafe@example.com"));
        await Pattern("KeptState", Click(".tabs button:first-child"), Click("#forget"));
        await Pattern("LazyLoad");
        await Pattern("LiveSearch", Fill("[name=q]", "books"));
        await Pattern("MvcController", Click(".list li:first-child .star"));
        await Pattern("LoadMore", Click(".list button"));
        await Pattern("MinimalApi", Click("button[hx-get^='/districts']:first-of-type"));
        await Pattern("ModalForm", Click("[hx-target='#modal']"), Click("#modal [command=close]"));
        await Pattern("StreamedJob", Click("button[hx-post]"));
        await Pattern("Tabs", Click(".tabs button:last-child"));
        await Pattern("XPath", Click(".demo > button"));
        await agreement.Compare(
            "signing in",
            client,
            "/Account",
            tab,
            Fill("[name=name]", "tester"),
            Click("main .primary")
        );
        agreement.AssertNoDifference();
    }

    private static Site SiteOn(HtmxVersion version, params string[] settings) =>
        Site.Variant(
            nameof(AgreementTests),
            version,
            RequestLog.AddTo,
            ["environment=Production", "Site:Live=true", .. settings]
        );

    private static async Task<Agreement> CompareAll(Site site, LabCase[] cases, bool isStrict = false)
    {
        var current = new LabCase("an empty page", _ => $"", _ => null);
        await using var tab = await site.Lab(html => current.Page(html), http => current.Answer(http));
        tab.AllowErrorStatuses();
        var log = site.Services.GetRequiredService<RequestLog>();
        var agreement = new Agreement(log, log);
        foreach (var next in cases)
        {
            current = next;
            var client = next.ClientOn(site);
            client.Strict = isStrict;
            await agreement.Compare(next.Name, client, "/Lab", tab, next.Steps);
        }

        agreement.AssertNoDifference();
        return agreement;
    }

    private Host<Contact> Sample(HtmxVersion version, string name) =>
        new(
            [
                $"Htmx:Version={version}",
                $"ConnectionStrings:Contacts=Data Source={Path.Combine(_data.FullName, name)}.db;Pooling=false",
            ],
            RequestLog.AddTo
        );
}
