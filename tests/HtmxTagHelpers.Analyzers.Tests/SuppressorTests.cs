extern alias analyzers;

using Microsoft.AspNetCore.Mvc.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace HtmxTagHelpers.Analyzers.Tests;

public class SuppressorTests
{
    private const string On = "o.HandlerAttributes = true;";

    [Theory]
    [InlineData(On, "[Authorize]", 0)]
    [InlineData(On, "[AllowAnonymous]", 0)]
    [InlineData(On, "[Admin]", 0)]
    [InlineData(On, "[RequestSizeLimit(1)]", 0)]
    [InlineData(On, "[DisableRequestSizeLimit]", 0)]
    [InlineData(On, "[ValidateAntiForgeryToken]", 1)]
    [InlineData(On, "[Authorize, ValidateAntiForgeryToken]", 1)]
    [InlineData(On, "[RequestSizeLimit(1), ValidateAntiForgeryToken]", 1)]
    [InlineData(On, "[Owner]", 2)]
    [InlineData("o = new() { HandlerAttributes = true };", "[Authorize]", 0)]
    [InlineData("", "[Authorize]", 1)]
    [InlineData("o.HandlerAttributes = false;", "[Authorize]", 1)]
    [InlineData("/* o.HandlerAttributes = true; */", "[Authorize]", 1)]
    [InlineData("bool HandlerAttributes; HandlerAttributes = true;", "[Authorize]", 1)]
    public async Task MVC1001_goes_only_where_the_attribute_is_applied(string setUp, string attributes, int warnings)
    {
        var code = $$"""
            using Microsoft.AspNetCore.Authorization;
            using Microsoft.AspNetCore.Mvc;

            public class AdminAttribute : AuthorizeAttribute;
            public class OwnerAttribute : AuthorizeAttribute, Microsoft.AspNetCore.Mvc.Filters.IFilterMetadata;
            public class Model : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
            {
                {{attributes}} public void OnPost() { }
                static void SetUp(HtmxTagHelpers.HtmxOptions o) { {{setUp}} }
            }
            """;
        var compilation = CSharpCompilation.Create(
            "App",
            [CSharpSyntaxTree.ParseText(code)],
            Compiler.Framework,
            new(OutputKind.DynamicallyLinkedLibrary)
        );

        var diagnostics = await compilation
            .WithAnalyzers([
                new AttributesShouldNotBeAppliedToPageModelAnalyzer(),
                new analyzers::HtmxTagHelpers.Analyzers.HandlerAttributeSuppressor(),
            ])
            .GetAllDiagnosticsAsync();

        Assert.DoesNotContain(diagnostics, each => each.Severity == DiagnosticSeverity.Error || each.Id == "AD0001");
        Assert.Equal(warnings, diagnostics.Count(each => each is { Id: "MVC1001", IsSuppressed: false }));
    }
}
