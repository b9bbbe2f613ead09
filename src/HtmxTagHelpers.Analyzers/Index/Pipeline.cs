using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Tells the framework's middleware that answers no path of its own from all other.</summary>
internal static class Pipeline
{
    private static readonly HashSet<string> PassesOn =
    [
        .. (
            "UseRouting UseEndpoints UseAuthentication UseAuthorization UseAntiforgery UseHsts UseHttpsRedirection "
            + "UseExceptionHandler UseDeveloperExceptionPage UseStatusCodePages UseStatusCodePagesWithReExecute "
            + "UseStatusCodePagesWithRedirects UseMigrationsEndPoint UseSession UseCors UseCookiePolicy "
            + "UseResponseCompression UseResponseCaching UseOutputCache UseRateLimiter UseRequestLocalization "
            + "UseRequestTimeouts UseWebSockets UseHttpLogging"
        ).Split(' '),
    ];

    public static Change? ChangeOf(Call call) =>
        call.Name switch
        {
            _ when call.Owner == "WebApplication" && call.Name != "Use" => null,
            _ when PassesOn.Contains(call.Name) => null,
            "UseStaticFiles" when call.Method.Parameters.IsEmpty => null,
            "Use" when IgnoresRequest(call["middleware"]) => null,

            // A branch has its own routing, below its own path.
            "Map" or "MapWhen" or "UseMvc" or "UseMvcWithDefaultRoute" or "UseRouter" => Change.Endpoints,
            _ => Change.Middleware,
        };

    /// <summary>Whether inline middleware only uses the response, as for a header, and hands the request on.</summary>
    private static bool IgnoresRequest(ExpressionSyntax? middleware)
    {
        if (
            middleware
            is not ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: { Count: 2 } parameters } lambda
        )
        {
            return false;
        }

        var (context, next) = (parameters[0].Identifier.ValueText, parameters[1].Identifier.ValueText);
        return lambda
            .Body.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == context)
            .All(use =>
                use.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: "Response" }
                || (use.Parent?.Parent?.Parent is InvocationExpressionSyntax call && Call.NameOf(call) == next)
            );
    }
}
