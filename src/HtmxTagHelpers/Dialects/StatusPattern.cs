namespace HtmxTagHelpers;

/// <summary>Status patterns in their one HTML-valid form: 404, 40x, 4xx, error or xxx.</summary>
internal static class StatusPattern
{
    public const string AnyError = "error";
    public const string Any = "xxx";

    public static string? Normalize(string pattern)
    {
        var text = pattern.ToLowerInvariant().Replace('*', 'x');
        return text switch
        {
            AnyError => AnyError,
            "x" or Any => Any,
            [>= '2' and <= '5', 'x'] => text + "x",
            "200" => null,
            [>= '2' and <= '5', 'x', 'x'] or [>= '2' and <= '5', >= '0' and <= '9', 'x' or (>= '0' and <= '9')] => text,
            _ => null,
        };
    }

    public static string WhyNot(string pattern) =>
        pattern == "200"
            ? "Status 200 always goes to the element's own target. Use hx-target for it."
            : $"'{pattern}' is no status pattern. "
                + "Use a status from 201 to 599, a form such as 40x or 4xx, error, or xxx.";
}
