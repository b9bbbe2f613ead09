using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>What other files can rely on in one view: its model, its fragments and the views that it renders.</summary>
/// <param name="item">The view as MVC finds it.</param>
/// <param name="text">Null for a view of another assembly.</param>
internal sealed class ViewFile(CompiledView item, Lazy<string?> text)
{
    private const string Value = """\s*=\s*("(?<name>[^"]*)"|'(?<name>[^']*)'|(?<name>[^\s>]+))""";
    private const string Attributes = """("[^"]*"|'[^']*'|[^>"'])*?""";

    private static readonly Regex Fragment = Markup(
        $"""<htmx-fragment\b(?=({Attributes}(?<lazy>\slazy\b))?){Attributes}\sname{Value}"""
    );
    private static readonly Regex Partial = Markup(
        $"""<partial\b{Attributes}\sname{Value}|Partial(Async)?\(\s*("(?<name>[^"]*)"\s*[,)])?"""
    );

    // A tag helper of the app's own may render a partial too.
    private static readonly Regex Other = Markup(
        @"Component\.|<vc:|Html\.(Editor|Display)(For|ForModel)?\(|<(?!htmx-|hx-)\w+-"
    );

    public CompiledView Item => item;

    /// <summary>Without its folder and .cshtml.</summary>
    public string Name { get; } = NameIn(item.Path);

    /// <summary>Null if it takes any.</summary>
    public ITypeSymbol? Model =>
        item.Type.AndBases().FirstOrDefault(type => type is { Name: "RazorPage", Arity: 1 })?.TypeArguments[0]
            is { TypeKind: not (TypeKind.Dynamic or TypeKind.Error) } model
            ? model
            : null;

    public string Text => text.Value ?? "";

    public IReadOnlyList<(NamePattern Name, bool IsLazy)> Fragments => field ??= ReadFragments();

    /// <summary>The partials that it names; a null stands for views that cannot be known.</summary>
    public IReadOnlyList<string?> Renders =>
        field ??= [
            .. Partial.Matches(Text).Cast<Match>().Concat(Other.Matches(Text).Cast<Match>()).Select(LiteralName),
        ];

    public static string NameIn(string path) =>
        path.Substring(path.LastIndexOf('/') + 1).WithoutSuffix(".cshtml", StringComparison.OrdinalIgnoreCase);

    private static Regex Markup(string pattern) =>
        new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture);

    private static string? LiteralName(Match match) =>
        match.Groups["name"] is { Success: true, Value: var name } && !name.Contains("@") ? name : null;

    private List<(NamePattern, bool)> ReadFragments() =>
        text.Value is null && item.MayUseUs
            ? [(new("@unseen"), true)]
            :
            [
                .. Fragment
                    .Matches(Text)
                    .Cast<Match>()
                    .Select(one => (new NamePattern(one.Groups["name"].Value), one.Groups["lazy"].Success)),
            ];
}
