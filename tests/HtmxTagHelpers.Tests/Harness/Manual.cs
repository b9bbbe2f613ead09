using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>The README and the pages under docs.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages => ["README.md", .. PagesIn("docs"), .. Guides];

    public static IEnumerable<string> Guides => PagesIn("docs/guides");

    /// <summary>The code blocks whose language matches a pattern.</summary>
    public static string[] Examples(string page, string languages) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf(page)),
                    $"```(?:{languages})\n(.*?)```",
                    RegexOptions.Singleline
                )
                .Select(block => block.Groups[1].Value),
        ];

    private static IEnumerable<string> PagesIn(string folder) =>
        Directory
            .GetFiles(Repository.PathOf(folder), "*.md")
            .Select(file => $"{folder}/{Path.GetFileName(file)}")
            .Order();
}
