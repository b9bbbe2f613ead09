using System.Globalization;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>HTML's value sanitization: what an input of each type makes of a text.</summary>
internal static partial class InputText
{
    private static readonly string[] Times = ["HH:mm", "HH:mm:ss", "HH:mm:ss.f", "HH:mm:ss.ff", "HH:mm:ss.fff"];

    public static string Sanitized(IElement input, string text)
    {
        var line = text.Replace("\r", "").Replace("\n", "");
        return Fields.TypeOf(input) switch
        {
            "hidden" or "submit" or "button" or "reset" or "image" => text,
            "email" or "url" => line.Trim(' ', '\t', '\f'),
            "number" => FloatingPoint().IsMatch(text) ? text : "",
            "range" => InRange(input, text),
            "color" => Color().IsMatch(text) ? text.ToLowerInvariant() : "#000000",
            "date" => Moment(text, "yyyy-MM-dd") is null ? "" : text,
            "month" => Moment(text, "yyyy-MM") is null ? "" : text,
            "time" => Moment(text, Times) is null ? "" : text,
            "datetime-local" => ShortestDateAndTime(text.Replace(' ', 'T')),
            _ => line,
        };
    }

    private static DateTime? Moment(string text, params string[] formats) =>
        DateTime.TryParseExact(text, formats, CultureInfo.InvariantCulture, default, out var moment) ? moment : null;

    private static string ShortestDateAndTime(string text)
    {
        if (Moment(text, Array.ConvertAll(Times, time => $"yyyy-MM-dd'T'{time}")) is not { } moment)
        {
            return "";
        }

        var seconds = moment is { Second: 0, Millisecond: 0 } ? "" : ":ss.FFF";
        return moment.ToString($"yyyy-MM-dd'T'HH:mm{seconds}", CultureInfo.InvariantCulture);
    }

    private static string InRange(IElement input, string text)
    {
        var min = Fields.Number(input.GetAttribute("min")) ?? 0;
        var max = Math.Max(min, Fields.Number(input.GetAttribute("max")) ?? 100);
        var value = Math.Clamp(Fields.Number(text) ?? (min + max) / 2, min, max);
        if (Validity.StepOf(input) is var (step, start))
        {
            value = start + Math.Floor((value - start) / step + 0.5m) * step;
            value -= value > max ? step : 0;
        }

        return value.ToString("0.############", CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"^-?([0-9]+|[0-9]*\.[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex FloatingPoint();

    [GeneratedRegex(@"^#[0-9a-fA-F]{6}\z")]
    private static partial Regex Color();
}
