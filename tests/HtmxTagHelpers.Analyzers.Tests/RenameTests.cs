using HtmxTagHelpers.Tests;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>Each single rename in a copy of the sample is named by the build, or else by Development.</summary>
[Trait("Tier", "Slow")]
public class RenameTests
{
    private const string Index = "Pages/Index.cshtml";
    private const string IndexModel = "Pages/Index.cshtml.cs";
    private const string Stars = "Controllers/StarsController.cs";
    private const string Row = "Pages/Shared/_Row.cshtml";
    private const string Edit = "Pages/Shared/_Edit.cshtml";
    private const string Star = "Pages/Shared/_Star.cshtml";
    private const string MinimalApi = "Pages/Patterns/MinimalApi.cshtml";
    private const string LoadMore = "Pages/Patterns/LoadMore.cshtml";
    private const string Tabs = "Pages/Patterns/Tabs.cshtml";

    /// <summary>The links that the renames break, as an app of plain htmx writes them.</summary>
    private static readonly (string File, string Ours, string Written)[] AsPlainHtmx =
    [
        (
            Row,
            """hx-get hx-page="/Index" hx-page-handler="Edit" hx-route-id="@Model.Id">""",
            """hx-get="/Index?handler=Edit&id=@Model.Id">"""
        ),
        (
            Row,
            """.Page("/Index").Handler("Row").RouteValue("id", Model.Id)""",
            """.Url(Url.Page("/Index", "Row", new { Model.Id })!)"""
        ),
        (
            Edit,
            """hx-put hx-page="/Index" hx-page-handler="Row" hx-route-id="@Model.Id" """,
            """hx-put="@Url.Page("/Index", "Row", new { Model.Id })" """
        ),
        (
            Edit,
            """hx-get hx-page="/Index" hx-page-handler="Row" hx-route-id="@Model.Id">""",
            """hx-get="/?handler=Row&id=@Model.Id">"""
        ),
        (
            Star,
            "hx-controller=\"Stars\" hx-action=\"Set\" hx-route-id=\"@Model.Id\"",
            "hx-put=\"@Url.Action(\"Set\", \"Stars\", new { Model.Id })\""
        ),
        (
            MinimalApi,
            "hx-route=\"district\" hx-route-district=\"@district\"",
            "hx-get=\"@Url.RouteUrl(\"district\", new { district })\""
        ),
        (
            LoadMore,
            "hx-get hx-page-handler=\"More\" hx-route-before=\"@shown[^1].Id\"",
            "hx-get=\"/Patterns/LoadMore?handler=More&before=@shown[^1].Id\""
        ),
        (
            Tabs,
            "hx-get hx-page-handler=\"Tab\" hx-route-current=\"@tab\"",
            "hx-get=\"/Patterns/Tabs?handler=Tab&current=@tab\""
        ),
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task With_no_rename_nothing_is_reported(bool isPlain) => Assert.Empty(await Copy(isPlain).Analyze());

    [Theory]
    [InlineData("page", Index, Index, "Pages/People.cshtml", Row, "HTMX001", "HTMX019")]
    [InlineData("handler", IndexModel, "OnGetEditAsync", "OnGetChangeAsync", Row, "HTMX001", "HTMX019")]
    [InlineData("handler of one verb", IndexModel, "OnPutRowAsync", "OnPutSaveAsync", Edit, "HTMX002", "HTMX002")]
    [InlineData("handler in a view", Tabs, "OnGetTab", "OnGetPanel", Tabs, "HTMX001", "HTMX019")]
    [InlineData(
        "parameter",
        IndexModel,
        "OnGetEditAsync(int id) => ShowAsync(id, \"_Edit\", focus: $\"#name-{id}\")",
        "OnGetEditAsync(int key) => ShowAsync(key, \"_Edit\", focus: $\"#name-{key}\")",
        Row,
        "HTMX020",
        "HTMX020"
    )]
    [InlineData("bound property", Tabs, "Current", "CurrentDistrict", Tabs, "HTMX020", "HTMX020")]
    [InlineData("route parameter", "Endpoints.cs", "{district}", "{name}", MinimalApi, "HTMX020", "HTMX020")]
    [InlineData("action", Stars, " Set(", " Toggle(", Star, "HTMX001", "HTMX001")]
    [InlineData("controller", Stars, "StarsController", "FavouritesController", Star, "HTMX001", "HTMX001")]
    [InlineData(
        "endpoint name",
        "Endpoints.cs",
        "WithName(\"district\")",
        "WithName(\"area\")",
        MinimalApi,
        "HTMX001",
        "HTMX001"
    )]
    [InlineData(
        "fragment",
        Index,
        "fragment name=\"rows\"",
        "fragment name=\"list\"",
        IndexModel,
        "HTMX021",
        "HTMX021"
    )]
    [InlineData(
        "partial",
        "Pages/Shared/_Count.cshtml",
        "Pages/Shared/_Count.cshtml",
        "Pages/Shared/_Total.cshtml",
        IndexModel,
        "HTMX021",
        "HTMX021"
    )]
    [InlineData(
        "model type",
        "Pages/Shared/_Count.cshtml",
        "@model int",
        "@model long",
        IndexModel,
        "HTMX021",
        "HTMX021"
    )]
    [InlineData("id", MinimalApi, "id=\"neighbours\"", "id=\"neighbors\"", MinimalApi, "HTMX022", "HTMX022")]
    public async Task The_build_names(
        string what,
        string file,
        string name,
        string newName,
        string user,
        string idForOurs,
        string idForPlain
    )
    {
        foreach (var (isPlain, id) in new[] { (false, idForOurs), (true, idForPlain) })
        {
            var sample = Copy(isPlain);
            sample.Replace(file, name, newName);

            var warnings = await sample.Analyze();

            Assert.True(
                warnings.Exists(one => (one.File, one.Id) == (user, id)),
                $"The {what} gave: {string.Join('\n', warnings)}"
            );
        }
    }

    [Theory]
    [InlineData(LoadMore, "Before", "OlderThan", "Nothing has bound 'before'")]
    [InlineData(MinimalApi, "id=\"neighbours\"", "id=\"results\"", "The target \"#neighbours\" matches nothing")]
    public async Task Development_names_a_rename_to_an_unrelated_name(
        string file,
        string name,
        string newName,
        string note
    )
    {
        foreach (var isPlain in new[] { false, true })
        {
            var sample = Copy(isPlain);
            sample.Replace(file, name, newName);
            Assert.Empty(await sample.Analyze());

            using var app = new RunningCopy(sample);
            await using var browser = await (await Chromium.Browser).NewContextAsync();
            var tab = await browser.NewPageAsync();
            await tab.GotoAsync($"{await app.Address()}/Patterns/{Path.GetFileNameWithoutExtension(file)}");
            await tab.Locator(".demo button").First.ClickAsync();

            await Expect(tab.Locator(".htmx-mistake")).ToContainTextAsync(note);
        }
    }

    private static SampleCopy Copy(bool isPlain)
    {
        var sample = new SampleCopy();
        foreach (var (file, ours, written) in isPlain ? AsPlainHtmx : [])
        {
            sample.Replace(file, ours, written);
        }

        return sample;
    }
}
