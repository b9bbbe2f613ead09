using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Follows a route builder back to the app, through MapGroup(), variables and the project's own methods.</summary>
/// <param name="calls">All calls of the start-up code.</param>
internal sealed class RouteGroups(List<Call> calls)
{
    /// <summary>Ends the search in a method that calls itself.</summary>
    private const int MostSteps = 20;

    private readonly bool _hasGroups = calls.Exists(call => call.Name == "MapGroup");
    private readonly ILookup<ISymbol?, Call> _callers = calls.ToLookup(
        call => (call.Method.ReducedFrom ?? call.Method).OriginalDefinition,
        SymbolEqualityComparer.Default
    );

    /// <summary>The path of the groups around what it maps; null if that cannot be known.</summary>
    public string? PrefixOf(ExpressionSyntax? builder, SemanticModel model, int steps = 0)
    {
        if (!_hasGroups || (builder is not null && model.GetTypeInfo(builder).Type?.Name == "WebApplication"))
        {
            return "";
        }

        if (builder is null || steps > MostSteps)
        {
            return null;
        }

        if (Call.Bind(builder, model) is { IsFrameworks: true } call)
        {
            // Others, such as RequireAuthorization(), give the same group back.
            var own = call.Name == "MapGroup" ? call.TextOf("prefix") : "";
            return own is not null && PrefixOf(call.Receiver, model, steps + 1) is { } outer
                ? $"{outer}/{own}".Trim('/')
                : null;
        }

        return model.GetSymbolInfo(builder).Symbol switch
        {
            { } variable when IsAssigned(variable, builder) => null,
            ILocalSymbol local => PrefixOf(FirstValueOf(local), model, steps + 1),
            IParameterSymbol parameter => PrefixOf(parameter, steps + 1),
            _ => null,
        };
    }

    private static ExpressionSyntax? FirstValueOf(ILocalSymbol local) =>
        (local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as VariableDeclaratorSyntax)?.Initializer?.Value;

    private static bool IsAssigned(ISymbol variable, SyntaxNode use) =>
        use.Ancestors()
            .First(outer => outer is BaseMethodDeclarationSyntax or CompilationUnitSyntax)
            .DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Left.ToString() == variable.Name);

    private string? PrefixOf(IParameterSymbol parameter, int steps)
    {
        ExpressionSyntax? ArgumentOf(Call call) =>
            call.Method.ReducedFrom is not null && parameter.Ordinal == 0 ? call.Receiver : call[parameter.Name];
        var prefixes = _callers[parameter.ContainingSymbol]
            .Select(call => PrefixOf(ArgumentOf(call), call.Model, steps));
        return prefixes.Distinct().ToList() is { Count: 1 } same ? same[0] : null;
    }
}
