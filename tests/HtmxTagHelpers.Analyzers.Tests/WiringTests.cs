namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>The names that views and C# give of each other: targets, paths, values, parts and ids.</summary>
public class WiringTests
{
    private const string Start = """
        using Microsoft.AspNetCore.Builder;
        using Microsoft.AspNetCore.Mvc.ApplicationModels;
        using Microsoft.Extensions.DependencyInjection;
        var builder = WebApplication.CreateBuilder(args);
        var mvc = builder.Services.AddRazorPages();
        var app = builder.Build();
        app.MapRazorPages();

        """;

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public async Task Each_slip_is_named_at_its_place_and_right_code_is_not(string lineEnd)
    {
        var files = Fixture
            .Files("Wiring")
            .ToDictionary(file => file.Key, file => file.Value.ReplaceLineEndings(lineEnd));

        Fixture.AssertWarnings(files, "", await Compiler.Analyze(files));
    }

    [Theory]
    [InlineData("<b hx-get hx-page=/Elsewhere></b>", "mvc.AddApplicationPart(null);", "AddApplicationPart")]
    [InlineData(
        "<b hx-get hx-page=/Elsewhere></b>",
        "mvc.AddRazorPagesOptions(o => o.RootDirectory = \"/A\");",
        "RootDirectory"
    )]
    [InlineData(
        "<b hx-get=/Indexx></b>",
        "mvc.AddRazorPagesOptions(o => o.Conventions.AddPageRoute(\"/Index\", \"a\"));",
        "AddPageRoute"
    )]
    [InlineData("<b hx-get=/Indexx></b>", "app.UseRewriter();", "UseRewriter")]
    [InlineData("<b hx-get=/Indexx></b>", "app.MapGroup(\"/a\").MapRazorPages();", "MapRazorPages")]
    [InlineData("<b hx-get=/elsewhere></b>", "app.UsePathBase(\"/a\");", "UsePathBase")]
    [InlineData("<b hx-get=/elsewhere></b>", "app.Use((c, next) => c.Request.Path == \"/a\" ? null : next(c));", "Use")]
    [InlineData("<b hx-get=/elsewhere></b>", "app.MapGet(args[0], () => 1);", "MapGet")]
    [InlineData("<b hx-route=elsewhere></b>", "app.MapGet(\"/a\", () => 1).WithName(args[0]);", "WithName")]
    [InlineData(
        "<b hx-get=?handler=Row&b=1></b>",
        "mvc.AddMvcOptions(o => o.ValueProviderFactories.Clear());",
        "ValueProviderFactories"
    )]
    [InlineData("@HtmxTagHelpers.HtmxResults.Partial(\"_A\")", "mvc.AddViewLocalization();", "AddViewLocalization")]
    public async Task Start_up_code_that_may_make_it_right_is_named_in_its_place(
        string markup,
        string code,
        string cause
    )
    {
        Assert.Equal("Pages/Index.cshtml", Assert.Single(await Compiler.Analyze(App(markup, $"// {code}"))).File);

        var info = Assert.Single(await Compiler.Analyze(App(markup, code)));

        Assert.Equal(("Program.cs", "HTMX023"), (info.File, info.Id));
        Assert.StartsWith($"{cause} can ", info.Message);
    }

    [Fact]
    public async Task Beside_unknown_middleware_a_path_that_nearly_matches_is_still_named()
    {
        var warnings = await Compiler.Analyze(App("<b hx-get=/Indexx></b>", "app.UseWelcomePage();"));

        Assert.Equal(["HTMX019", "HTMX023"], warnings.Select(warning => warning.Id).Order());
    }

    [Fact]
    public async Task A_file_that_never_names_the_apps_type_can_still_map()
    {
        var files = App("<b hx-get=/clock></b>", "");
        files["Setup.cs"] =
            "global using Microsoft.AspNetCore.Builder; static class Setup { public static WebApplication Create() => null!; }";
        Assert.Single(await Compiler.Analyze(files));

        files["Clock.cs"] = "static class Clock { static void Add() => Setup.Create().MapGet(\"/clock\", () => 1); }";

        Assert.Empty(await Compiler.Analyze(files));
    }

    [Fact]
    public async Task What_a_class_library_brings_counts()
    {
        var library = Compiler.Library(
            new()
            {
                ["Pages/Help.cshtml"] = "@page \"{topic}\"",
                ["Pages/Shared/_Card.cshtml"] = "@model string",
                ["Library.cs"] = """
                public class BadgeViewComponent { }
                [Microsoft.AspNetCore.Mvc.Route("library")] public class LibraryController { public void Get(int id) { } }
                """,
            }
        );
        const string Markup = """
            <b hx-post="/Help/a?handler=Any"></b><b hx-get="/library?other=1"></b><b hx-get="/librray"></b>
            @{ HtmxTagHelpers.HtmxResults.Partial("_Card", "text"); ViewComponent("Badge"); }
            """;

        var warning = Assert.Single(await Compiler.Analyze(App(Markup, ""), "", library));

        Assert.Contains("Did you mean 'library'?", warning.Message);
    }

    [Fact]
    public async Task A_method_of_another_package_may_map_anything()
    {
        var library = Compiler.Library(
            new()
            {
                ["Pages/Any.cshtml"] = "",
                ["Library.cs"] =
                    "public static class Modules { public static void Add(Microsoft.AspNetCore.Builder.WebApplication app) { } }",
            }
        );

        var warnings = await Compiler.Analyze(
            App("<b hx-get=/elsewhere></b><b hx-route=other></b>", "Modules.Add(app);"),
            "",
            library
        );

        Assert.Equal("HTMX023", Assert.Single(warnings).Id);
    }

    [Fact]
    public async Task A_class_librarys_own_views_may_lead_into_any_app()
    {
        var files = App(
            """<b hx-get="/a" hx-target="#rowz" id="rows"></b><b hx-get="@Url.Page("/A")"></b><b hx-route="a"></b>""",
            ""
        );
        Assert.Equal(4, (await Compiler.Analyze(files)).Count);

        files.Remove("Program.cs");

        Assert.Empty(await Compiler.Analyze(files));
    }

    [Fact]
    public async Task A_name_that_is_not_near_is_not_offered()
    {
        var files = App("<b hx-get hx-page=/Customers/Orders/Delete></b>", "");
        files["Pages/Customers/Orders/Create.cshtml"] = "@page";

        Assert.Equal(
            "There is no page '/Customers/Orders/Delete'.",
            Assert.Single(await Compiler.Analyze(files)).Message
        );
    }

    [Fact]
    public async Task Half_typed_code_never_crashes_it()
    {
        var random = new Random(7);
        for (var i = 0; i < 12; i++)
        {
            string Typed(string line) => random.Next(6) == 0 ? line[..random.Next(line.Length + 1)] : line;
            var files = Fixture
                .Files("Wiring")
                .ToDictionary(file => file.Key, file => string.Join('\n', file.Value.Split('\n').Select(Typed)));

            // A crash is a diagnostic of another id.
            Assert.All(await Compiler.Analyze(files), warning => Assert.StartsWith("HTMX", warning.Id));
        }
    }

    private static Dictionary<string, string> App(string markup, string startUp) =>
        new()
        {
            ["Program.cs"] = Start + startUp,
            ["Pages/Index.cshtml"] =
                $"@page\n@addTagHelper *, HtmxTagHelpers\n{markup}\n@functions {{ public void OnGetRow(int a) {{ }} }}",
        };
}
