extern alias analyzers;

using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Microsoft.NET.Sdk.Razor.SourceGenerators;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>Runs the real Razor compiler and then the analyzer, as an editor does: also on code with errors.</summary>
internal static class Compiler
{
    private static readonly string Root = Path.GetFullPath("/app/");

    public static readonly MetadataReference[] Framework =
    [
        .. new[] { typeof(object), typeof(Microsoft.AspNetCore.Mvc.Controller) }
            .SelectMany(type => Directory.GetFiles(Path.GetDirectoryName(type.Assembly.Location), "*.dll"))
            .Where(path =>
                !path.Contains("Native")
                && Path.GetFileName(path).Split('.')[0] is "System" or "Microsoft" or "netstandard"
            )
            .Append(typeof(SwapStyle).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static DiagnosticAnalyzer Analyzer => new analyzers::HtmxTagHelpers.Analyzers.HtmxAnalyzer();

    public static Task<List<Warning>> Analyze(
        Dictionary<string, string> files,
        string version = "",
        params MetadataReference[] references
    )
    {
        var (compilation, options) = Compile(files, version, references);
        return Analyze(compilation, options);
    }

    /// <summary>A class library as other projects see it.</summary>
    public static MetadataReference Library(Dictionary<string, string> files)
    {
        using var image = new MemoryStream();
        var result = Compile(files, "", [])
            .Compilation.Emit(image, options: new(metadataOnly: true, includePrivateMembers: false));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    public static async Task<List<Warning>> Analyze(Compilation compilation, AnalyzerOptions options)
    {
        var diagnostics = await compilation.WithAnalyzers([Analyzer], options).GetAnalyzerDiagnosticsAsync();
        Assert.All(diagnostics, diagnostic =>
            Assert.True(
                diagnostic.Id.StartsWith("HTMX", StringComparison.Ordinal),
                diagnostic.Descriptor.Description.ToString(null)
            )
        );
        return
        [
            .. from diagnostic in diagnostics
            let place = diagnostic.Location.GetLineSpan()
            select new Warning(
                place.Path[Root.Length..],
                place.StartLinePosition.Line + 1,
                place.StartLinePosition.Character + 1,
                diagnostic.Id,
                diagnostic.GetMessage(null)
            ),
        ];
    }

    public static (Compilation Compilation, AnalyzerOptions Options) Compile(
        Dictionary<string, string> files,
        string version,
        MetadataReference[] references
    )
    {
        var kind = files.ContainsKey("Program.cs")
            ? OutputKind.ConsoleApplication
            : OutputKind.DynamicallyLinkedLibrary;
        var code = files
            .Where(file => file.Key.EndsWith(".cs", StringComparison.Ordinal))
            .Select(file => CSharpSyntaxTree.ParseText(file.Value, path: Root + file.Key));
        var compilation = CSharpCompilation.Create(
            kind.ToString(),
            code,
            [.. Framework, .. references],
            new(kind, nullableContextOptions: NullableContextOptions.Enable)
        );

        ImmutableArray<AdditionalText> views =
        [
            .. files
                .Where(file => file.Key.EndsWith(".cshtml", StringComparison.Ordinal))
                .Select(file => new ViewFile(file.Key, file.Value)),
        ];
        var settings = new Settings(version);
        CSharpGeneratorDriver
            .Create([new RazorSourceGenerator().AsSourceGenerator()], views, optionsProvider: settings)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);
        Assert.True(generated.SyntaxTrees.Count() > compilation.SyntaxTrees.Length, "Razor generated nothing.");
        var scripts = files.Where(file => file.Key.StartsWith("wwwroot/", StringComparison.Ordinal));
        return (generated, new([.. views, .. scripts.Select(file => new ViewFile(file.Key, file.Value))], settings));
    }

    private sealed class ViewFile(string name, string text) : AdditionalText
    {
        public override string Path => Root + name;

        // From bytes, as the compiler reads a file, byte-order mark and all.
        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(new MemoryStream(Encoding.UTF8.GetBytes(text)), Encoding.UTF8);
    }

    private sealed class Settings(string version) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } =
            new Values(
                new()
                {
                    ["build_property.RootNamespace"] = "App",
                    ["build_property.RazorLangVersion"] = "Latest",
                    ["build_property.HtmxVersion"] = version,
                }
            );

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Values(
                new()
                {
                    ["build_metadata.AdditionalFiles.TargetPath"] = Convert.ToBase64String(
                        Encoding.UTF8.GetBytes(textFile.Path[Root.Length..])
                    ),
                }
            );
    }

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }
}
