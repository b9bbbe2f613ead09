using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// A written hx-vals or hx-headers. The compiler's process has no JSON library that an analyzer can count on.
/// </summary>
internal static class JsonRule
{
    private const string Text = """
        "(?>[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"
        """;

    private static readonly Regex Strings = new(Text);
    private static readonly Regex Scalars = new(@"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null");
    private static readonly Regex Spaces = new(@"[ \t\r\n]");
    private static readonly Regex Containers = new(@"\{(S:[SV](,S:[SV])*)?\}|\[([SV](,[SV])*)?\]");

    public static void Check(View view, HtmlAttribute attribute)
    {
        if (attribute.BaseName is not ("hx-vals" or "hx-headers") || attribute.Literal is not { } value)
        {
            return;
        }

        var json = value.Trim();
        var isBraced = json.HasPrefix("{");
        var isScript = json.HasPrefix("js:") || json.HasPrefix("javascript:");

        // Without braces, htmx 4 has a notation of its own.
        var mayBeOtherNotation = !isBraced && view.Project.Version != 2;
        if (json is "" or "unset" || isScript || mayBeOtherNotation)
        {
            return;
        }

        var typed = attribute.BaseName == "hx-vals" ? "hx-all-vals" : "hx-headers-Name";
        if (Depth(isBraced ? json : $"{{{json}}}") is not { } depth)
        {
            view.Warn(
                Rule.Json,
                attribute.ValueSpan,
                $"{attribute.Written} is not valid JSON. "
                    + $"Put names and texts in double quotes, with no trailing comma, or use {typed}."
            );
        }
        else if (view.Project.Version == 4 && FaultInV4(value, depth) is { } fault)
        {
            view.Warn(Rule.Version, attribute.ValueSpan, $"htmx 4 {fault}. Use {typed}.");
        }
    }

    public static bool IsValid(string json) => Depth(json) is not null;

    private static string? FaultInV4(string value, int depth)
    {
        if (depth > 1)
        {
            return "joins a list with commas and sends an object as '[object Object]'";
        }

        return value[0] == '{' ? null : "misreads JSON that starts with a space";
    }

    /// <summary>
    /// Reduces strings to S and other values to V, innermost first. Valid JSON ends as one V; otherwise the depth is
    /// null.
    /// </summary>
    private static int? Depth(string json)
    {
        var holdsOurMarks = Strings.Replace(json, "").IndexOfAny(['S', 'V']) >= 0;
        if (holdsOurMarks)
        {
            return null;
        }

        var shape = Strings.Replace(json, "S");
        shape = Scalars.Replace(shape, "V");
        shape = Spaces.Replace(shape, "");

        var depth = 0;
        while (Containers.IsMatch(shape))
        {
            shape = Containers.Replace(shape, "V");
            depth++;
        }

        return shape == "V" ? depth : null;
    }
}
