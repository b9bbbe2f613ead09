using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

internal sealed class RouteTemplate(IReadOnlyList<Segment> segments)
{
    // A regex constraint can hold slashes, and doubles its braces.
    private const string Braces = @"\{(?:\{\{|\}\}|[^{}])*\}";

    private static readonly Regex Segment = new($"(?:{Braces}|[^/])+");
    private static readonly Regex Parameter = new(Braces);
    private static readonly Regex Parts = new(
        @"^\{(?<all>\*{0,2})(?<name>[^:=?}]+)(?::(?<constraint>[^:=?(}]+)(?:\(.*?\))?)*(?:=(?<default>.*?))?(?<optional>\?)?\}$"
    );

    public IReadOnlyList<Segment> Segments => segments;

    public static RouteTemplate Parse(string text) =>
        new([.. Segment.Matches(text).Cast<Match>().Select(match => Read(match.Value))]);

    /// <summary>A template that begins with / or ~/ replaces what stands before it.</summary>
    public static string Combine(string? outer, string? inner) =>
        inner is not null && (inner.HasPrefix("/") || inner.HasPrefix("~/"))
            ? inner.TrimStart('~')
            : $"{outer?.TrimStart('~')}/{inner}";

    public Segment? Find(string parameter) =>
        segments.FirstOrDefault(segment =>
            parameter.IsSameAs(segment.Parameter) || segment.Mixed.Any(parameter.IsSameAs)
        );

    private static Segment Read(string text)
    {
        var parameters = Parameter.Matches(text).Cast<Match>().Select(match => Parts.Match(match.Value)).ToList();
        if (parameters.Count == 0)
        {
            return new() { Literal = text };
        }

        if (parameters.Count > 1 || parameters[0].Length != text.Length)
        {
            return new() { Mixed = [.. parameters.Select(one => one.Groups["name"].Value)] };
        }

        var parts = parameters[0].Groups;
        return new()
        {
            Parameter = parts["name"].Value,
            Constraints = [.. parts["constraint"].Captures.Cast<Capture>().Select(constraint => constraint.Value)],
            Default = parts["default"].Success ? parts["default"].Value : null,
            IsOptional = parts["optional"].Success,
            IsCatchAll = parts["all"].Length > 0,
        };
    }
}
