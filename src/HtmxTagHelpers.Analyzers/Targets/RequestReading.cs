using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A handler that reads the request by itself can use any value.</summary>
internal static class RequestReading
{
    private static readonly Regex Reads = new(
        @"Request\.(Query|Form|ReadForm|RouteValues|Path|Get)|RouteData\.Values|GetRoute(Value|Data)|TryUpdateModel|\((\w+\.)?(Request|HttpContext)[,)]"
    );

    /// <summary>By its own code, by the helpers in its class, or by its page's view.</summary>
    public static bool IsDoneBy(Reached target, Project project)
    {
        if (target.Handler.Method is not { } method || !method.IsInSource())
        {
            return true;
        }

        var owner = target.Handler.Owner;
        var helpers = owner.AndBases().SelectMany(type => type.GetMembers()).Where(member => !IsOtherHandler(member));
        var code = helpers
            .Append(method)
            .SelectMany(member => member.DeclaringSyntaxReferences)
            .Select(one => one.GetSyntax().ToString());
        return code.Any(Reads.IsMatch) || (target.Page is { } page && Reads.IsMatch(project.Views[page.View].Text));

        bool IsOtherHandler(ISymbol member) =>
            member
                is IMethodSymbol
                {
                    DeclaredAccessibility: Accessibility.Public,
                    IsOverride: false,
                    MethodKind: MethodKind.Ordinary
                };
    }
}
