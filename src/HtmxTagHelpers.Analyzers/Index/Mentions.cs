using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Names that stand anywhere in the project's views, scripts and C#. They only ever keep a rule silent, so text is
/// enough, and most are read only when a rule is about to warn.
/// </summary>
internal sealed class Mentions(IEnumerable<AdditionalText> files, Compilation compilation)
{
    private const string Field =
        """\b(name|asp-for)\s*=\s*\\?["']?@?(Model\.)?(?<name>\w+)|For\(\s*\w+\s*=>\s*\w+\.(?<name>\w+)"""
        + """|(Html\.\w+|\.Val|\.append|\.set)\(\s*["'](?<name>\w+)|hx-vals-(?<name>\w+)|parameters(\.|\[["'])(?<name>\w+)"""
        + """|(hx-(all-)?va[lr]s|\.Vals)\b([^\w\r\n>]+(?<name>\w+))+""";

    private const string Key =
        """\b(Query|Form|RouteValues|Values|(Action|Handler)Arguments|GetRouteValue|[sS]earchParams)"""
        + """(\[|\(|\.(TryGetValue|ContainsKey|get)\()\s*["'](?<name>[\w.-]+)""";

    // Not as the id in a selector, and not as the name of a fragment, which is often that of its element.
    private const string Word =
        """(<htmx-fragment\s+name=|Fragment\(|WithOutOfBand\()"[\w-]+"|#[\w-]+|(?<name>[\w-]+)""";

    private readonly Lazy<HashSet<string>> _fields = Find(files, compilation, Field, StringComparer.OrdinalIgnoreCase);
    private readonly Lazy<HashSet<string>> _keys = Find(files, compilation, Key, StringComparer.OrdinalIgnoreCase);
    private readonly Lazy<HashSet<string>> _words = Find(files, compilation, Word, StringComparer.Ordinal);
    private readonly Lazy<HashSet<string>> _folders = Find(
        files.Where(Project.IsView),
        compilation,
        @"(Views|\.\.)/(?<name>\w+)/",
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>Whether some field, hx-vals or script may send it.</summary>
    public bool HasField(string name) => _fields.Value.Contains(name);

    /// <summary>Whether some code reads or sets it by name, as in Request.Query["tab"].</summary>
    public bool HasKey(string name) => _keys.Value.Contains(name);

    public bool HasWord(string word) => _words.Value.Contains(word);

    /// <summary>Whether some code names a view in this folder by its path.</summary>
    public bool HasViewFolder(string folder) => _folders.Value.Contains(folder);

    private static Lazy<HashSet<string>> Find(
        IEnumerable<AdditionalText> files,
        Compilation compilation,
        string pattern,
        StringComparer comparer
    ) =>
        new(() =>
        {
            var regex = new Regex(pattern, RegexOptions.ExplicitCapture);
            var code = compilation
                .SyntaxTrees.Where(tree => !GeneratedView.IsGenerated(tree))
                .Select(tree => tree.GetText());
            var texts = files.Select(file => file.GetText()).Concat(code).Select(text => text?.ToString() ?? "");
            var names =
                from text in texts
                from Match match in regex.Matches(text)
                from Capture name in match.Groups["name"].Captures
                select name.Value;
            return new(names, comparer);
        });
}
