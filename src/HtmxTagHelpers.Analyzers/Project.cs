using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Diagnostics;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// What the rules know of the whole project. Each costly fact is found once, and only when a rule needs it.
/// </summary>
internal sealed class Project
{
    private const string KnownExtensions = @"([\s,]*(response-targets|head-support|preload|sse|ws|morph))*";
    private const string EndOfValue = @"(\s*[""'>]|\s+[\w-]+\s*=)";
    private const string UnknownExtension = $@"hx-ext\s*=(?>\s*[""']?)(?!{KnownExtensions}{EndOfValue})";

    private static readonly Regex StaticFolder = new("/wwwroot/([^/]+)/");

    private readonly Dictionary<string, AdditionalText> _views = new(StringComparer.Ordinal);
    private readonly Lazy<PageIndex> _pages;
    private readonly Lazy<ActionIndex> _actions;
    private readonly Lazy<RouteIndex> _routes;
    private readonly Lazy<ViewIndex> _viewIndex;
    private readonly Lazy<Startup> _startup;
    private readonly HashSet<string> _staticFolders = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool _isProgram;
    private readonly Lazy<bool> _changesTagHelpers;
    private readonly Lazy<bool> _hasOwnExtensions;
    private readonly Lazy<bool> _inheritsImplicitly;
    private readonly Lazy<bool> _boosts;
    private readonly Lazy<bool> _rendersViewsInCode;

    public Project(Compilation compilation, AnalyzerOptions options)
    {
        foreach (var file in options.AdditionalFiles.Where(IsView))
        {
            _views[Normalized(file.Path)] = file;
        }

        var properties = options.AnalyzerConfigOptionsProvider.GlobalOptions;
        Version = ReadVersion(properties);
        HelpPage = ReadHelpPage(properties);

        // Without the generator, the views are compiled later, into an assembly that is not seen here.
        properties.TryGetValue("build_property.UseRazorSourceGenerator", out var usesGenerator);
        _isProgram =
            compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary && !"false".IsSameAs(usesGenerator);
        _staticFolders.UnionWith(
            options.AdditionalFiles.Select(file => StaticFolder.Match(Normalized(file.Path)).Groups[1].Value)
        );
        Mentions = new(options.AdditionalFiles, compilation);

        var compiled = new Lazy<List<CompiledView>>(() => CompiledView.AllIn(compilation));
        _pages = new(() => new(compiled.Value));
        _viewIndex = new(() => new(this, compilation, compiled.Value));
        _routes = new(() => new(this));
        _actions = new(() => new(compilation));
        _startup = new(() => new(compilation));
        _changesTagHelpers = new(() => ViewsMention("@(tagHelperPrefix|removeTagHelper)"));
        _hasOwnExtensions = new(() => ViewsMention($@"(define|register)Extension|\.Extensions\(|{UnknownExtension}"));
        _rendersViewsInCode = new(() =>
            CodeMentions(compilation, "PartialAsync|PartialTagHelper|ViewEngine|IViewComponentHelper")
        );
        _boosts = new(() => !IsApp || ViewsMention(@"hx-boost|\.Boost\("));
        _inheritsImplicitly = new(() =>
            ViewsMention("implicitInheritance|htmx-2-compat") || CodeMentions(compilation, "ImplicitInheritance")
        );
    }

    /// <summary>The MSBuild property HtmxVersion.</summary>
    public int? Version { get; }

    public Uri? HelpPage { get; }

    /// <summary>A class library's views may lead to the pages and controllers of an app that it cannot see.</summary>
    public bool IsApp => _isProgram && (_views.Count > 0 || Startup.BuildsApp);

    public PageIndex Pages => _pages.Value;

    public ActionIndex Actions => _actions.Value;

    public RouteIndex Routes => _routes.Value;

    public ViewIndex Views => _viewIndex.Value;

    public Startup Startup => _startup.Value;

    public Mentions Mentions { get; }

    public bool ChangesTagHelpers => _changesTagHelpers.Value;

    /// <summary>Whether an extension may define swap styles or attributes that we do not know.</summary>
    public bool HasOwnExtensions => _hasOwnExtensions.Value;

    public bool InheritsImplicitly => _inheritsImplicitly.Value;

    /// <summary>Whether a link or form may be boosted by an element that its own view does not show.</summary>
    public bool Boosts => _boosts.Value;

    /// <summary>Whether a tag helper or an HTML helper of the project may render a partial that no view names.</summary>
    public bool RendersViewsInCode => _rendersViewsInCode.Value;

    public static bool IsView(AdditionalText file) => file.Path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase);

    public static string Normalized(string path) => path.Replace('\\', '/');

    public AdditionalText? FindView(string path) => _views.TryGetValue(Normalized(path), out var file) ? file : null;

    public bool HasStaticFolder(string name) => _staticFolders.Contains(name);

    private static int? ReadVersion(AnalyzerConfigOptions properties)
    {
        properties.TryGetValue("build_property.HtmxVersion", out var version);
        return version?.TrimStart('V', 'v') switch
        {
            "2" => 2,
            "4" => 4,
            _ => null,
        };
    }

    private static Uri? ReadHelpPage(AnalyzerConfigOptions properties)
    {
        properties.TryGetValue("build_property.HtmxAnalyzerHelp", out var help);
        return Uri.TryCreate(help, UriKind.Absolute, out var page) ? page : null;
    }

    private static bool CodeMentions(Compilation compilation, string pattern)
    {
        var regex = new Regex(pattern);
        return compilation.SyntaxTrees.Any(tree =>
            !GeneratedView.IsView(tree) && regex.IsMatch(tree.GetText().ToString())
        );
    }

    private bool ViewsMention(string pattern)
    {
        var regex = new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        return _views.Values.Any(view => regex.IsMatch(view.GetText()?.ToString() ?? ""));
    }
}
