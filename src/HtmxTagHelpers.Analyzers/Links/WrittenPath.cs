using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A URL of this app as a view writes it, such as <c>/orders/@id?handler=Row</c>.</summary>
internal sealed class WrittenPath
{
    // What Razor or a client-side template computes. The scanner has replaced the C# itself.
    private const string Computed = @"@\(?\u0001+\)?|\{\{.*?\}\}|\$?\{\w*\}";

    private static readonly Regex Code = new(Computed);
    private static readonly Regex Url = new(
        @"^(?!//)((?<root>/)(?<segment>[^/?#\s]+)?(/(?<segment>[^/?#\s]+))*/?)?(\?(?>&amp;|&|(?<pair>[^&#]+))*)?(#.*)?$",
        RegexOptions.ExplicitCapture
    );

    private WrittenPath() { }

    /// <summary>Whether it is only a query, and so asks the current page.</summary>
    public bool IsOwnAddress { get; private set; }

    public List<Written> Segments { get; } = [];

    public List<LinkValue> Query { get; } = [];

    /// <summary>Whether a computed part may add a query, or more names to it.</summary>
    public bool MayGrow { get; private set; }

    /// <summary>Whether it ends as a static file's does.</summary>
    public bool HasFileName { get; private set; }

    /// <summary>Null for another origin, and for a relative path, whose meaning depends on the address.</summary>
    /// <param name="raw">The URL, with the scanner's signs for C#.</param>
    /// <param name="span">Where it stands. If that has another length, as a constant's name has, each part points at all of it.</param>
    public static WrittenPath? Parse(string raw, TextSpan span)
    {
        var text = Code.Replace(raw, code => new string(MarkupScanner.Code, code.Length));
        if (text.Length == 0 || text[0] is not ('/' or '?') || Url.Match(text) is not { Success: true } url)
        {
            return null;
        }

        Written Part(int start, int length)
        {
            var part = text.Substring(start, length);
            var place = span.Length == text.Length ? new(span.Start + start, length) : span;
            return new(part.IndexOfAny([MarkupScanner.Code, '@']) >= 0 ? null : Uri.UnescapeDataString(part), place);
        }

        var path = new WrittenPath { IsOwnAddress = !url.Groups["root"].Success };
        var segments = url.Groups["segment"].Captures.Cast<Capture>().ToList();
        path.Segments.AddRange(segments.Select(segment => Part(segment.Index, segment.Length)));

        // In /orders@query, the code is likely more than the rest of a segment.
        var last = segments.LastOrDefault()?.Value ?? "";
        path.HasFileName = last.Contains(".");
        path.MayGrow = last.Trim(MarkupScanner.Code) is { Length: > 0 } literal && literal.Length < last.Length;
        foreach (Capture pair in url.Groups["pair"].Captures)
        {
            var nameLength = (pair.Value + "=").IndexOf('=');
            var valueLength = Math.Max(0, pair.Length - nameLength - 1);
            var name = Part(pair.Index, nameLength);
            path.MayGrow |= name.Text is null;
            if (name.Text is not null)
            {
                path.Query.Add(
                    new(
                        name.Text,
                        name.Span,
                        Part(pair.Index + pair.Length - valueLength, valueLength),
                        isRouteValue: false
                    )
                );
            }
        }

        return path;
    }
}
