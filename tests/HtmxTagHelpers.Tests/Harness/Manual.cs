using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>The README and the pages under docs.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(file => $"docs/{Path.GetFileName(file)}")
            .Prepend("README.md");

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
}
