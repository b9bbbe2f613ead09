using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers.Tests;

public sealed record Warning(string File, int Line, int Column, string Id, string Message)
{
    public string Place => $"{File}({Line},{Column}): {Id}";

    public bool Meets(Warning wanted) =>
        Place == wanted.Place && Message.Contains(wanted.Message, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// The apps in the folders App and Wiring. A comment states each warning that its line must give:
/// the htmx version if it matters, the id, the text at which it points, and a part of its message.
/// </summary>
internal static partial class Fixture
{
    public static Dictionary<string, string> Files(string app = "App")
    {
        var root = Repository.PathOf($"tests/HtmxTagHelpers.Analyzers.Tests/{app}");
        return Directory
            .EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .ToDictionary(path => Path.GetRelativePath(root, path).Replace('\\', '/'), File.ReadAllText);
    }

    public static List<Warning> Expected(Dictionary<string, string> files, string version) =>
        [
            .. from file in files
            from line in file.Value.TrimStart('\uFEFF').Split('\n').Index()
            from comment in Expectation().Matches(line.Item)
            where !comment.Groups["version"].Success || comment.Groups["version"].Value == version
            let column = line.Item.IndexOf(comment.Groups["at"].Value, StringComparison.OrdinalIgnoreCase)
            select new Warning(
                file.Key,
                line.Index + 1,
                column + 1,
                comment.Groups["id"].Value,
                comment.Groups["says"].Value
            ),
        ];

    public static void AssertWarnings(Dictionary<string, string> files, string version, IReadOnlyList<Warning> actual)
    {
        var expected = Expected(files, version);
        Assert.NotEmpty(expected);
        var missing = expected.Where(wanted => !actual.Any(found => found.Meets(wanted)));
        var unexpected = actual.Where(found => !expected.Exists(found.Meets));
        string[] differences =
        [
            .. missing.Select(wanted => $"missing {wanted.Place} {wanted.Message}"),
            .. unexpected.Select(found => $"unexpected {found.Place} {found.Message}"),
        ];
        Assert.True(differences.Length == 0, string.Join('\n', differences));
        Assert.Equal(expected.Count, actual.Count);
    }

    [GeneratedRegex(@"(@\*|//) ((?<version>\d): )?(?<id>HTMX\d+) \| (?<at>.+?) \| (?<says>.+?)( \*@|\r?$)")]
    private static partial Regex Expectation();
}
