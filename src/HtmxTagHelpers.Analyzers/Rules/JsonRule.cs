using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A written hx-vals or hx-headers. The compiler's process has no JSON library that an analyzer can count on.</summary>
internal static class JsonRule
{
    private const string Text = """
        "(?>[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"
        """;

    private static readonly Regex Strings = new(Text);
    private static readonly Regex Scalars = new(@"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null");
    private static readonly Regex Containers = new(@"\{(S:[SV](,S:[SV])*)?\}|\[([SV](,[SV])*)?\]");

    public static void Check(View view, HtmlAttribute attribute)
    {
        if (attribute.BaseName is not ("hx-vals" or "hx-headers") || attribute.Literal is not { } value)
        {
            return;
        }

        var json = value.Trim();
        var isBraced = json.StartsWith("{", StringComparison.Ordinal);

        // Without braces, htmx 4 has a notation of its own.
        if (
            json is "" or "unset"
            || json.StartsWith("js:", StringComparison.Ordinal)
            || json.StartsWith("javascript:", StringComparison.Ordinal)
            || (!isBraced && view.Project.Version != 2)
        )
        {
            return;
        }

        var typed = attribute.BaseName == "hx-vals" ? "hx-all-vals" : "hx-headers-Name";
        var depth = Depth(isBraced ? json : $"{{{json}}}");
        if (depth is null)
        {
            view.Warn(
                Rule.Json,
                attribute.ValueSpan,
                $"{attribute.Written} is not valid JSON. Put names and texts in double quotes, with no trailing comma, or use {typed}."
            );
        }
        else if (view.Project.Version == 4 && (value[0] != '{' || depth > 1))
        {
            var fault =
                depth > 1
                    ? "joins a list with commas and sends an object as '[object Object]'"
                    : "misreads JSON that starts with a space";
            view.Warn(Rule.Version, attribute.ValueSpan, $"htmx 4 {fault}. Use {typed}.");
        }
    }

    /// <summary>Reduces strings to S and other values to V, innermost first. Valid JSON ends as one V; otherwise the depth is null.</summary>
    private static int? Depth(string json)
    {
        if (Strings.Replace(json, "").IndexOfAny(['S', 'V']) >= 0)
        {
            return null;
        }

        var shape = string.Concat(
            Scalars.Replace(Strings.Replace(json, "S"), "V").Where(sign => sign is not (' ' or '\t' or '\r' or '\n'))
        );
        var depth = 0;
        for (; Containers.Replace(shape, "V") is var reduced && reduced != shape; depth++)
        {
            shape = reduced;
        }

        return shape == "V" ? depth : null;
    }
}
