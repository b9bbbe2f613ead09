using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

public class ManualTests
{
    private static readonly string[] FollowedByOtherTests = ["docs/tutorial.md", .. Manual.Guides];

    private static readonly string[] ExampleFolders =
    [
        "tests/Contacts.Tests",
        "tests/HtmxTagHelpers.Examples",
        "tests/HtmxTagHelpers.TestSite/Pages/Moving",
    ];

    [Fact]
    public void Every_example_is_part_of_a_compiled_or_linted_file()
    {
        // The formatter wraps lines, and adds a comma after the last item.
        static string Squeezed(string code) => Regex.Replace(code, @",(?=\s*[}\]])|\s+", "");
        var sources = ExampleFolders
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
            .Where(file => !Regex.IsMatch(file, @"(Examples|Tests)[/\\](bin|obj)[/\\]"))
            .Select(file => Squeezed(File.ReadAllText(file)))
            .ToList();
        var examples = Manual
            .Pages.Except(FollowedByOtherTests)
            .SelectMany(page => Manual.Examples(page, "cshtml|csharp|json|js"))
            .ToList();

        Assert.NotEmpty(examples);
        Assert.Equal(
            "",
            string.Join('\n', examples.Where(example => !sources.Exists(source => source.Contains(Squeezed(example)))))
        );
    }

    [Theory]
    [BothVersions]
    public async Task The_example_views_render(HtmxVersion version)
    {
        await using var host = new Host<Examples.Order>([$"Version={version}"]);
        using var visitor = new Visitor(host.Address);
        foreach (
            var page in new[] { "/Hello", "/Orders/Links", "/Orders/Attributes", "/Orders/Parts", "/Orders/Guarded" }
        )
        {
            Assert.NotEmpty((await visitor.Page(page)).QuerySelectorAll("[hx-get^='/'], [hx-post^='/']"));
        }
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var links = Manual
            .Pages.SelectMany(page =>
                Regex
                    .Matches(File.ReadAllText(Repository.PathOf(page)), @"\]\((?!https:)([^)#]*)#?([^)]*)\)")
                    .Select(link =>
                        (
                            File: Repository.PathOf(
                                link.Groups[1].Length == 0
                                    ? page
                                    : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
                            ),
                            Heading: link.Groups[2].Value
                        )
                    )
            )
            .ToList();

        Assert.NotEmpty(links);
        Assert.All(links, link =>
            Assert.Matches(
                link.Heading == "" ? "." : $"(?im)^#+ {link.Heading.Replace("-", "[- ,.]+")}$",
                File.ReadAllText(link.File)
            )
        );
    }
}
