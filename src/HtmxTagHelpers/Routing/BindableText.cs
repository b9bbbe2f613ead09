using System.ComponentModel;
using System.Globalization;

namespace HtmxTagHelpers;

/// <summary>
/// Formats one simple value. Routes and queries bind invariantly, but MVC binds form bodies in the request's culture.
/// </summary>
internal static class BindableText
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(object value, bool boundByCulture) =>
        value switch
        {
            string text => text,
            int number => number.ToString(Invariant),
            bool flag => flag ? "true" : "false",
            byte[] bytes => Convert.ToBase64String(bytes),
            decimal or double or float when boundByCulture => ForAnyCulture((IFormattable)value),
            DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", Invariant),
            DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz", Invariant),
            // Without a time, the year is read in the culture's calendar.
            DateOnly date => date.ToString("yyyy-MM-dd", boundByCulture ? CultureInfo.CurrentCulture : Invariant),
            TimeOnly time => time.ToString("HH:mm:ss.FFFFFFF", Invariant),
            Uri url => url.OriginalString,
            IFormattable formattable => formattable.ToString(null, Invariant),
            _ => TypeDescriptor.GetConverter(value.GetType()).ConvertToInvariantString(value) ?? "",
        };

    // German reads 1.5 as 15 and English reads 1,5 as 15, but 15E-1 is the same number in both.
    private static string ForAnyCulture(IFormattable number)
    {
        var text = number.ToString(null, Invariant);
        var point = text.IndexOf('.');
        if (point < 0 || NumberFormatInfo.CurrentInfo.NumberDecimalSeparator == ".")
        {
            return text;
        }

        var parts = text.Split('E');
        var exponent = parts.Length > 1 ? int.Parse(parts[1], Invariant) : 0;
        var decimals = parts[0].Length - point - 1;
        return string.Create(Invariant, $"{parts[0].Remove(point, 1)}E{exponent - decimals}");
    }
}
