using System.Text.RegularExpressions;
using Microsoft.Extensions.FileProviders;

namespace HtmxTagHelpers;

/// <summary>
/// Reads in a view's source which calls of <c>Url</c> feed its verbs. Any other URL may be null on purpose, as a stock
/// layout's link to a login page that the app does not have.
/// </summary>
internal sealed partial class ComputedVerbs(IFileProvider files)
{
    private const string Verb = """\bhx-(get|post|put|patch|delete)\s*=\s*["']?@\(?""";

    /// <summary>False for a view without source, such as a class library's.</summary>
    public bool MayAskFor(string view, string kind, string? name)
    {
        var source = SourceOf(view);
        var variables = VariableInVerb().Matches(source).Select(match => match.Groups["variable"].Value).ToList();
        return UrlCall()
            .Matches(source)
            .Any(call =>
                (call.Groups["verb"].Success || variables.Contains(call.Groups["variable"].Value))
                && call.Groups[kind].Success
                && MayName(call.Groups["name"].Value, name)
            );
    }

    // Url.Page("./Edit") asks routing for /Orders/Edit. A computed name is empty here, and so may be any.
    private static bool MayName(string written, string? name) =>
        $"/{name}".EndsWith(written == "" ? "" : $"/{written.TrimStart('.', '/')}", StringComparison.OrdinalIgnoreCase);

    private string SourceOf(string view)
    {
        if (files.GetFileInfo(view) is not { Exists: true } file)
        {
            return "";
        }

        try
        {
            using var reader = new StreamReader(file.CreateReadStream());
            return reader.ReadToEnd();
        }
        catch (IOException)
        {
            // An editor is saving it.
            return "";
        }
    }

    [GeneratedRegex(Verb + """(?<variable>\w+)\)?["'\s>]""")]
    private static partial Regex VariableInVerb();

    // A line with ?? has its own answer to null.
    [GeneratedRegex(
        $"""((?<verb>{Verb})|\b(?<variable>\w+)\s*=\s*)"""
            + """Url\.((?<page>Page(Link)?)|(?<action>Action(Link)?)|(?<route>RouteUrl|Link))\((?!.*\?\?)"""
            + """\s*("(?<name>[^"]*)"\s*[,)])?"""
    )]
    private static partial Regex UrlCall();
}
