using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>What a new user does: the README's own lines, in apps from the SDK's templates, published and clicked.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class NewAppTests(FreshClone clone)
{
    // Compressing the template's Bootstrap files takes longer than all the rest.
    private const string WithoutCompression = "-p:CompressionEnabled=false";

    private static readonly string[] ReadmeViews = Manual.Examples("README.md", "cshtml");

    [Fact]
    public void The_package_is_whole_and_depends_on_nothing()
    {
        using var package = ZipFile.OpenRead(Directory.GetFiles(clone.PathOf("feed"), "*.nupkg").Single());
        using var symbols = ZipFile.OpenRead(Directory.GetFiles(clone.PathOf("feed"), "*.snupkg").Single());
        string Text(string name) => new StreamReader(package.GetEntry(name).Open()).ReadToEnd();

        Assert.Subset(
            package.Entries.Select(entry => entry.FullName).ToHashSet(),
            new HashSet<string>
            {
                "README.md",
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
        Assert.All(notices, notice => Assert.Contains("BSD", Text($"staticwebassets/lib/licenses/{notice.Groups[3]}")));
    }

    [Fact]
    public async Task A_razor_pages_app_with_the_package_can_post()
    {
        var app = await Create("webapp", "Pages");
        await AddPackage(app);
        File.WriteAllText($"{app}/Pages/Hello.cshtml", ReadmeViews[1]);
        await PublishAndClick(app, "/Hello");
    }

    [Fact]
    public async Task An_mvc_app_with_the_package_can_post()
    {
        var app = await Create("mvc", "Views");
        await AddPackage(app);
        File.AppendAllText($"{app}/Views/Home/Index.cshtml", """<button hx-post hx-action="Save">Save</button>""");
        Replace(
            $"{app}/Controllers/HomeController.cs",
            "public IActionResult Privacy()",
            """[HttpPost, ValidateAntiForgeryToken] public string Save() => "Saved"; public IActionResult Privacy()"""
        );
        await PublishAndClick(app, "/");
    }

    [Fact]
    public async Task An_app_that_uses_the_clone_can_post_and_gets_the_analyzer()
    {
        var app = await Create("webapp", "Pages", name: "FromClone");
        Replace($"{app}/MyApp.csproj", "</Project>", Manual.Examples("README.md", "xml").Single() + "</Project>");
        File.WriteAllText($"{app}/Pages/Hello.cshtml", ReadmeViews[1]);
        File.WriteAllText($"{app}/Pages/Wrong.cshtml", ReadmeViews[1].Replace("=\"Save\"", "=\"Sav\""));
        Assert.Contains("Wrong.cshtml(2,34): warning HTMX001", await PublishAndClick(app, "/Hello"));
    }

    private static void Replace(string file, string text, string with)
    {
        Assert.Contains(text, File.ReadAllText(file));
        File.WriteAllText(file, File.ReadAllText(file).Replace(text, with));
    }

    // Our feed stands in for the public one, and a folder of its own for the cache, which may hold another build.
    private static Task<string> AddPackage(string app)
    {
        File.WriteAllText(
            $"{app}/nuget.config",
            """
            <configuration>
              <config><add key="globalPackagesFolder" value="../packages" /></config>
              <packageSources><clear /><add key="feed" value="../feed" /></packageSources>
            </configuration>
            """
        );
        return new Dotnet(app).Run("add", "package", "HtmxTagHelpers");
    }

    private static async Task<string> PublishAndClick(string app, string path)
    {
        var output = await new Dotnet(app).Run("publish", "-o", $"{app}-published", "-tl:off", WithoutCompression);
        using var server = new Dotnet($"{app}-published").Start(
            "MyApp.dll",
            "--urls=http://127.0.0.1:0",
            "--environment=Production"
        );
        try
        {
            Match address;
            do
            {
                var line = await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2))
                    ?? throw new InvalidOperationException(await server.StandardError.ReadToEndAsync());
                address = Regex.Match(line, @"http://127\.0\.0\.1:\d+");
            } while (!address.Success);

            await using var tab = await Tab.Open(new(address.Value + path));
            await tab.Click("main button");
            await tab.Shows("main button", "Saved");
            return output;
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private async Task<string> Create(string template, string views, string name = null)
    {
        var app = clone.PathOf(name ?? template);
        await new Dotnet(clone.PathOf("")).Run(
            "new",
            template,
            "-n",
            "MyApp",
            "-o",
            app,
            "--no-restore",
            "--no-update-check"
        );
        File.AppendAllText($"{app}/{views}/_ViewImports.cshtml", ReadmeViews[0]);
        Replace($"{app}/{views}/Shared/_Layout.cshtml", "</head>", "<htmx-scripts /></head>");
        return app;
    }
}
