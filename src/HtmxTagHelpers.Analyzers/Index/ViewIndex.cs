using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The views and view components of the project and its references, and the ids in its own views.</summary>
internal sealed class ViewIndex
{
    private const string ComponentSuffix = "ViewComponent";

    private static readonly Regex RazorComment = new(@"(?<!@)@\*.*?\*@", RegexOptions.Singleline);
    private static readonly Regex Id = new(
        """\s(id|(?<for>asp-for))\s*=\s*["']?(?<id>(@\([^)]*\)|[\w.@-])+)""",
        RegexOptions.ExplicitCapture
    );

    private readonly Dictionary<CompiledView, ViewFile> _files;
    private readonly ILookup<string, ViewFile> _byName;
    private readonly Lazy<List<NamePattern>> _ids;
    private readonly Lazy<HashSet<string>> _literalIds;
    private readonly Lazy<List<string>> _components;

    public ViewIndex(Project project, Compilation compilation, IEnumerable<CompiledView> views)
    {
        _files = views.ToDictionary(view => view, view => new ViewFile(view, new(() => TextOf(view, project))));
        _byName = All.ToLookup(view => view.Name, StringComparer.OrdinalIgnoreCase);
        _ids = new(() =>
            [
                .. All.SelectMany(view => Id.Matches(view.Text).Cast<Match>())
                    .Select(IdOf)
                    .Distinct()
                    .Select(id => new NamePattern(id)),
            ]
        );
        _literalIds = new(() => [.. _ids.Value.Select(id => id.Literal).OfType<string>()]);
        _components = new(() => [.. Symbols.TypesIn(compilation).Select(ComponentNameOf).OfType<string>()]);
    }

    public IEnumerable<ViewFile> All => _files.Values;

    public HashSet<string> Ids => _literalIds.Value;

    public List<string> Components => _components.Value;

    public ViewFile this[CompiledView view] => _files[view];

    /// <summary>Whether an id such as row-@item.Id may be this one. One that is all code says nothing.</summary>
    public bool MayComputeId(string id) =>
        _ids.Value.Exists(pattern =>
            pattern.Start.Length > 0 ? pattern.MayBe(id) : pattern.End.Length > 0 && id.HasSuffix(pattern.End)
        );

    /// <summary>The views that a name can mean. Where MVC looks depends on the request, so any folder counts.</summary>
    public List<ViewFile> Named(string name)
    {
        var namesakes = _byName[ViewFile.NameIn(name)];
        var isFromRoot = name.HasPrefix("/") || name.HasPrefix("~/");
        return
        [
            .. namesakes.Where(view =>
                !isFromRoot || name.Contains("..") || view.Item.Path.IsSameAs(name.TrimStart('~'))
            ),
        ];
    }

    /// <summary>These views, and each that they may render.</summary>
    public HashSet<ViewFile> AndRendered(IEnumerable<ViewFile> views)
    {
        HashSet<ViewFile> reached = [.. views];
        Queue<ViewFile> waiting = new(reached);
        while (waiting.Count > 0)
        {
            foreach (var name in waiting.Dequeue().Renders)
            {
                if (name is null)
                {
                    reached.UnionWith(All.Where(view => !view.Item.IsPage));
                    return reached;
                }

                Named(name).FindAll(reached.Add).ForEach(waiting.Enqueue);
            }
        }

        return reached;
    }

    private static string IdOf(Match match) =>
        match.Groups["for"].Success ? match.Groups["id"].Value.Replace('.', '_') : match.Groups["id"].Value;

    private static string? TextOf(CompiledView view, Project project)
    {
        var tree = view.IsOwn ? view.Type?.DeclaringSyntaxReferences.FirstOrDefault()?.SyntaxTree : null;
        var file = tree is not null && GeneratedView.PathIn(tree.GetRoot()) is { } path ? project.FindView(path) : null;
        return file?.GetText() is { } text ? RazorComment.Replace(text.ToString(), "") : null;
    }

    private static string? ComponentNameOf(INamedTypeSymbol type)
    {
        var attribute = type.AllAttributes().FirstOrDefault(one => one.Is("ViewComponentAttribute"));
        var isComponent =
            attribute is not null || type.Name.EndsWith(ComponentSuffix, StringComparison.OrdinalIgnoreCase);
        return isComponent && !type.IsAbstract
            ? attribute?.NamedText("Name")?.Split('.').Last()
                ?? type.Name.WithoutSuffix(ComponentSuffix, StringComparison.OrdinalIgnoreCase)
            : null;
    }
}
