using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>The sample's source in memory, to be changed, checked and built.</summary>
internal sealed class SampleCopy
{
    // What the SDK and its regex generator add to the project.
    private const string Generated = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.AspNetCore.Hosting;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Routing;
        global using Microsoft.Extensions.Configuration;
        global using Microsoft.Extensions.DependencyInjection;
        global using Microsoft.Extensions.Hosting;
        [assembly: Microsoft.AspNetCore.Mvc.ApplicationParts.ProvideApplicationPartFactory(
            "Microsoft.AspNetCore.Mvc.ApplicationParts.ConsolidatedAssemblyApplicationPartFactory, Microsoft.AspNetCore.Mvc.Razor")]
        namespace Contacts;
        partial class SourceCode { private static partial System.Text.RegularExpressions.Regex Htmx() => new("hx-"); }
        """;

    public static readonly string Folder = Repository.PathOf("sample-razorpages");

    public static readonly string Output = Path.Combine(
        Folder,
        "bin",
        typeof(SampleCopy).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration,
        "net10.0"
    );

    private static readonly MetadataReference[] Packages =
    [
        .. Directory
            .GetFiles(Output, "*.dll")
            .Where(path => Path.GetFileName(path) is not ("Contacts.dll" or "HtmxTagHelpers.dll"))
            .Where(path => !Compiler.Framework.Any(known => Path.GetFileName(known.Display) == Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Dictionary<string, string> _files = Directory
        .EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Folder, path).Replace('\\', '/'))
        .Where(name =>
            name.Split('/')[0] is not ("bin" or "obj") && Path.GetExtension(name) is ".cs" or ".cshtml" or ".json"
        )
        .ToDictionary(name => name, name => File.ReadAllText(Path.Combine(Folder, name)));

    public SampleCopy() => _files["Generated.cs"] = Generated;

    /// <summary>Replaces each occurrence in a file, or else in the file's own name.</summary>
    public void Replace(string file, string text, string replacement)
    {
        if (text == file)
        {
            _files[replacement] = _files[file];
            _files.Remove(file);
            return;
        }

        Assert.Contains(text, _files[file]);
        _files[file] = _files[file].Replace(text, replacement);
    }

    public Task<List<Warning>> Analyze() => Compiler.Analyze(_files, "", Packages);

    /// <summary>With its files embedded, which the patterns show.</summary>
    public void BuildTo(string path)
    {
        var resources = _files.Select(file => new ResourceDescription(
            file.Key,
            () => new MemoryStream(Encoding.UTF8.GetBytes(file.Value)),
            true
        ));
        using var image = File.Create(path);
        var result = Compiler
            .Compile(_files, "", Packages)
            .Compilation.WithAssemblyName("Contacts")
            .Emit(image, manifestResources: resources);
        Assert.True(
            result.Success,
            string.Join('\n', result.Diagnostics.Where(one => one.Severity == DiagnosticSeverity.Error))
        );
    }
}
