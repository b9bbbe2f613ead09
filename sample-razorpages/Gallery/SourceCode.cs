using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;

namespace Contacts;

/// <summary>Shows a file that the build has embedded, so the source on the page is the one that runs.</summary>
public static partial class SourceCode
{
    public static IHtmlContent Highlighted(string file)
    {
        var assembly = typeof(SourceCode).Assembly;
        var name = assembly.GetManifestResourceNames().Single(resource => resource.Replace('\\', '/') == file);
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);

        // Splitting at a group leaves the marked words at the odd places.
        var html = new HtmlContentBuilder();
        foreach (var (index, part) in Htmx().Split(reader.ReadToEnd().TrimEnd()).Index())
        {
            if (index % 2 == 0)
            {
                html.Append(part);
            }
            else
            {
                html.AppendHtml("<mark>").Append(part).AppendHtml("</mark>");
            }
        }

        return html;
    }

    [GeneratedRegex(@"\b(hx-[\w-]+|htmx-fragment|Hx\w*|\w*Htmx\w*|SwapStyle|ResponseTargets|Fragment|StopPolling)\b")]
    private static partial Regex Htmx();
}
