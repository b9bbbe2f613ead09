using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>What a new user does: the README's own lines, in apps from the SDK's templates, published and clicked.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class NewAppTests(FreshClone clone)
{
    private static readonly string[] ReadmeViews = Manual.Examples("README.md", "cshtml");

    [Fact]
    public void The_package_is_whole_and_depends_on_nothing()
    {
        using var package = ZipFile.OpenRead(clone.Package());
        using var symbols = ZipFile.OpenRead(clone.Package(extension: "snupkg"));
        string Text(string name) => new StreamReader(package.GetEntry(name).Open()).ReadToEnd();

        Assert.Subset(
            package.Entries.Select(entry => entry.FullName).ToHashSet(),
            new HashSet<string>
            {
                "README.md",
                "docs/analyzer.md",
                "docs/guides/modal.md",
                "lib/net10.0/HtmxTagHelpers.xml",
                "analyzers/dotnet/cs/HtmxTagHelpers.Analyzers.dll",
                "staticwebassets/htmx-tag-helpers.js",
                "staticwebassets/lib/v4/htmx.js",
            }
        );
        Assert.NotNull(symbols.GetEntry("lib/net10.0/HtmxTagHelpers.pdb"));
        Assert.DoesNotContain("<dependency ", Text("HtmxTagHelpers.nuspec"));

        var notices = Regex.Matches(Text("THIRD-PARTY-NOTICES.md"), @"\| (\S+) \| ([\d.]+) \| `(.+?)`");
        var libraries = JsonNode
            .Parse(File.ReadAllText(Repository.PathOf("src/HtmxTagHelpers/package.json")))["dependencies"]
            .AsObject();
        Assert.Equal(
            libraries
                .Select(library =>
                    (string)library.Value is ['n', 'p', 'm', ':', .. var alias]
                        ? alias
                        : $"{library.Key}@{library.Value}"
                )
                .Order(),
            notices.Select(notice => $"{notice.Groups[1]}@{notice.Groups[2]}").Order()
        );
        Assert.All(notices, notice =>
            Assert.Contains(
                notice.Groups[1].Value == "@microsoft/signalr" ? "MIT" : "BSD",
                Text($"staticwebassets/lib/licenses/{notice.Groups[3]}")
            )
        );
    }

    [Fact]
    public async Task A_razor_pages_app_with_the_package_can_post_and_follow_the_guides()
    {
        var app = await Create("webapp", "webapp", "Pages");
        await app.AddPackage();
        await FinishReadmeAndGuides(app);

        Assert.DoesNotContain("warning", await PublishAndClick(app, "/Hello"));
        await app.Use("/", Guides.UseAll);
        await app.Use("/", Guides.UseAll, "--Htmx:Version=V4");
    }

    [Fact]
    public async Task An_mvc_app_with_the_package_can_post()
    {
        var app = await Create("mvc", "mvc", "Views");
        await app.AddPackage();
        app.Append("Views/Home/Index.cshtml", """<button hx-post hx-action="Save">Save</button>""");
        app.Replace(
            "Controllers/HomeController.cs",
            "public IActionResult Privacy()",
            """[HttpPost, ValidateAntiForgeryToken] public string Save() => "Saved"; public IActionResult Privacy()"""
        );
        await PublishAndClick(app, "/");
    }

    [Fact]
    public async Task An_app_that_uses_the_clone_can_do_the_same_and_gets_the_analyzer()
    {
        var app = await Create("FromClone", "webapp", "Pages");
        app.Replace("MyApp.csproj", "</Project>", Manual.Examples("README.md", "xml").Single() + "</Project>");
        await FinishReadmeAndGuides(app);
        app.Write("Pages/Wrong.cshtml", ReadmeViews[1].Replace("=\"Save\"", "=\"Sav\""));
        Assert.Contains("Wrong.cshtml(2,34): warning HTMX001", await PublishAndClick(app, "/Hello"));
        await app.Use("/", Guides.UseAll);
    }

    private static Task FinishReadmeAndGuides(NewApp app)
    {
        app.Write("Pages/Hello.cshtml", ReadmeViews[1]);
        app.Write("Program.cs", $"using HtmxTagHelpers;\n{app.Read("Program.cs")}");
        app.Replace("Program.cs", "var app", Manual.Examples("README.md", "csharp")[0] + "var app");
        return Guides.AddTo(app);
    }

    private static async Task<string> PublishAndClick(NewApp app, string path)
    {
        var output = await app.Publish();
        await app.Use(path, async tab =>
        {
            await tab.Click("main button");
            await tab.Shows("main button", "Saved");
        });
        return output;
    }

    private async Task<NewApp> Create(string name, string template, string views)
    {
        var app = await NewApp.Create(clone, name, template);
        app.Replace($"{views}/Shared/_Layout.cshtml", "</head>", "<htmx-scripts /></head>");
        return app;
    }
}
