using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>What the project's start-up code maps, and where it does more than the analyzer can follow.</summary>
internal sealed class Startup
{
    private const string Builders = "WebApplication IApplicationBuilder IEndpointRouteBuilder RouteGroupBuilder";

    private static readonly HashSet<string> BuilderTypes = [.. Builders.Split(' ')];
    private static readonly Regex MayBuild = new(
        $@"{Builders.Replace(' ', '|')}|\.WithName\(|\.(Map|Use)([A-Z]\w*)?[(<]"
    );

    private readonly Dictionary<Change, SyntaxNode> _causes = [];

    public Startup(Compilation compilation)
    {
        var trees = compilation.SyntaxTrees.Where(tree => !GeneratedView.IsView(tree)).ToList();
        foreach (var (change, cause) in trees.SelectMany(tree => Changes.In(compilation, tree)))
        {
            Note(change, cause);
        }

        var calls = trees.SelectMany(tree => CallsIn(compilation, tree)).ToList();
        Mappings = new(new(calls));
        foreach (var call in calls)
        {
            if (Read(call) is { } change)
            {
                Note(change, (call.Syntax.Expression as MemberAccessExpressionSyntax)?.Name ?? call.Syntax.Expression);
            }
        }

        BuildsApp = calls.Exists(call => call.IsFrameworks && call.Name.HasPrefix("Map"));
    }

    public Mappings Mappings { get; }

    /// <summary>A test project is a program too, and so is an app whose start-up code is in a library.</summary>
    public bool BuildsApp { get; }

    /// <summary>The first code that makes each change.</summary>
    public IReadOnlyDictionary<Change, SyntaxNode> Causes => _causes;

    public bool Makes(params Change[] changes) => Array.Exists(changes, _causes.ContainsKey);

    private static IEnumerable<Call> CallsIn(Compilation compilation, SyntaxTree tree)
    {
        if (!MayBuild.IsMatch(tree.GetText().ToString()))
        {
            return [];
        }

        var model = compilation.GetSemanticModel(tree);
        return tree.GetRoot()
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Select(one => Call.Bind(one, model))
            .OfType<Call>();
    }

    private static bool TakesBuilder(IMethodSymbol method) =>
        (method.ReducedFrom ?? method)
            .OriginalDefinition.Parameters.Select(parameter => parameter.Type)
            .Append(method.ContainingType)
            .Any(type => BuilderTypes.Contains(type.Name));

    private Change? Read(Call call)
    {
        if (call is { IsFrameworks: true, Name: "WithName" })
        {
            return Mappings.AddName(call);
        }

        // The calls inside the project's own methods are read in their turn.
        if (!TakesBuilder(call.Method) || (call.Method.IsInSource() && !call.Method.IsAbstract))
        {
            return null;
        }

        if (!call.IsFrameworks)
        {
            return call.IsOurs ? null : Change.Endpoints;
        }

        var first = (call.Method.ReducedFrom ?? call.Method).Parameters.FirstOrDefault();
        return first?.Type.Name == "IEndpointRouteBuilder" ? Mappings.Add(call) : Pipeline.ChangeOf(call);
    }

    private void Note(Change change, SyntaxNode cause)
    {
        if (!_causes.ContainsKey(change) && !_causes.ContainsValue(cause))
        {
            _causes[change] = cause;
        }
    }
}
