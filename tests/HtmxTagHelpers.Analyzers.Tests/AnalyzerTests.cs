using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers.Tests;

public class AnalyzerTests
{
    private const string Imports = "@addTagHelper *, HtmxTagHelpers\n";
    private const string AfterName = "(?<= (data-)?hx-[a-z:-]+=)";

    [Theory]
    [InlineData("")]
    [InlineData("2")]
    [InlineData("4")]
    public async Task Each_warning_is_at_its_place_and_there_is_no_other(string version) =>
        Fixture.AssertWarnings(Fixture.Files(), version, await Compiler.Analyze(Fixture.Files(), version));

    [Theory]
    [InlineData("bom")]
    [InlineData("crlf")]
    [InlineData("single-quotes")]
    [InlineData("no-quotes")]
    [InlineData("upper-case")]
    [InlineData("spaced")]
    public async Task The_way_a_view_is_saved_changes_nothing(string variant)
    {
        var files = Fixture.Files();
        foreach (var view in files.Keys.Where(name => name.EndsWith(".cshtml", StringComparison.Ordinal)).ToList())
        {
            files[view] = SavedAs(variant, files[view]);
        }

        Assert.NotEqual(Fixture.Files(), files);
        Fixture.AssertWarnings(files, "4", await Compiler.Analyze(files, "4"));
    }

    [Fact]
    public async Task A_half_typed_view_never_crashes_it()
    {
        var files = Fixture.Files();
        var lines = files
            .Where(file => file.Key.EndsWith(".cshtml", StringComparison.Ordinal))
            .SelectMany(file => file.Value.Split('\n'))
            .Select(line => line.Split(" @* ")[0])
            .ToList();
        var random = new Random(6);
        for (var i = 0; i < 400; i++)
        {
            // A line that is cut off, at the end of a file or with more after it.
            var line = lines[random.Next(lines.Count)];
            var rest = i % 2 == 0 ? "" : $"\n{lines[random.Next(lines.Count)]}";
            files[$"Pages/Typing{i}.cshtml"] =
                $"@page\n@model {(i % 10 == 0 ? "Edit" : "EditModel")}\n<b hx-get></b>\n{line[..random.Next(line.Length + 1)]}{rest}";
        }

        files["Broken.cs"] =
            "public class BrokenController : Missing { [Microsoft.AspNetCore.Mvc.AcceptVerbs(null)][Microsoft.AspNetCore.Mvc.ActionName()] public void On(";
        Assert.Contains(await Compiler.Analyze(files, "4"), warning =>
            warning.File.StartsWith("Pages/Typing", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Pages_and_controllers_of_a_referenced_library_count()
    {
        var library = Compiler.Library(
            new()
            {
                ["Pages/Shared.cshtml"] = "@page\n@functions { public void OnPostHidden() { } }",
                ["Library.cs"] =
                    "public class LibraryController : Microsoft.AspNetCore.Mvc.Controller { public void Known() { } }",
            }
        );
        var warnings = await Compiler.Analyze(
            App(
                """
                <b hx-post hx-page="/Shared" hx-page-handler="Hidden"></b>
                <b hx-get hx-controller="Library" hx-action="Known"></b>
                <b hx-get hx-controller="Library" hx-action="Knwon"></b>
                """
            ),
            "",
            library
        );

        Assert.Contains("Did you mean 'Known'?", Assert.Single(warnings).Message);
    }

    [Theory]
    [InlineData("""<b hx-get hx-page="/Elsewhere"></b>""", "Program.cs", null)]
    [InlineData(
        """<b hx-get hx-controller="Elsewhere"></b>""",
        "Startup.cs",
        "using Microsoft.Extensions.DependencyInjection; class Startup { void Add(IMvcBuilder mvc) => mvc.AddApplicationPart(null); }"
    )]
    [InlineData(
        """<b hx-get="/a" hx-swap="own"></b>""",
        "Pages/_Layout.cshtml",
        """<body hx-ext="sse, own-swap"></body>"""
    )]
    [InlineData(
        """<div hx-target="#a"></div>""",
        "Startup.cs",
        "class Startup { void Add(HtmxTagHelpers.HtmxOptions o) => o.Client.ImplicitInheritance = true; }"
    )]
    public async Task It_stays_silent_where_the_project_may_make_it_right(string markup, string file, string content)
    {
        var files = App(markup);
        Assert.Single(await Compiler.Analyze(files, "4"));

        files.Remove(file);
        if (content is not null)
        {
            files[file] = content;
        }

        Assert.DoesNotContain(await Compiler.Analyze(files, "4"), warning => warning.File == "Pages/Index.cshtml");
    }

    [Theory]
    [InlineData("hx-keep-query")]
    [InlineData("hx-subscribe")]
    [InlineData("hx-upload-progress")]
    [InlineData("hx-upload-limit")]
    [InlineData("hx-include-state")]
    public async Task An_attribute_of_ours_needs_the_import(string attribute)
    {
        var warnings = await Compiler.Analyze(new() { ["Views/A.cshtml"] = $"<b hx-get='/a' {attribute}='1'></b>" });

        Assert.Equal("HTMX009", Assert.Single(warnings).Id);
    }

    [Fact]
    public void Each_id_is_documented_and_tested()
    {
        var ids = Compiler.Analyzer.SupportedDiagnostics.Select(rule => rule.Id).ToList();
        var documented = Regex.Matches(
            File.ReadAllText(Repository.PathOf("docs/analyzer.md")),
            @"^## (HTMX\d+)$",
            RegexOptions.Multiline
        );

        Assert.Equal(ids, documented.Select(heading => heading.Groups[1].Value));
        var tested = Fixture.Expected(Fixture.Files(), "4").Concat(Fixture.Expected(Fixture.Files("Wiring"), "4"));
        Assert.Equal(ids, tested.Select(warning => warning.Id).Distinct().Order());
    }

    private static Dictionary<string, string> App(string markup) =>
        new() { ["Program.cs"] = "return;", ["Pages/Index.cshtml"] = $"@page\n{Imports}{markup}" };

    private static string SavedAs(string variant, string view) =>
        variant switch
        {
            "bom" => "\uFEFF" + view,
            "crlf" => view.ReplaceLineEndings("\r\n"),
            "single-quotes" => InMarkup(view, $"{AfterName}\"(?<value>[^\"'(]*)\"", match =>
                match.Result("'${value}'")
            ),
            "no-quotes" => InMarkup(view, $"{AfterName}\"(?<value>[A-Za-z0-9/#.:@-]+)\"", match =>
                match.Result("${value}")
            ),
            "upper-case" => InMarkup(view, " (data-)?hx-[a-z:-]+", match => match.Value.ToUpperInvariant()),
            _ => InMarkup(view, " (hx-[a-z]+)=", match => match.Result("\t$1 = ")),
        };

    /// <summary>Changes each line up to its comment, which states the warnings.</summary>
    private static string InMarkup(string view, string pattern, MatchEvaluator change)
    {
        string Changed(string line)
        {
            var parts = line.Split(" @* ", 2);
            parts[0] = Regex.Replace(parts[0], pattern, change);
            return string.Join(" @* ", parts);
        }

        return string.Join('\n', view.Split('\n').Select(Changed));
    }
}
