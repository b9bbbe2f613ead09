using System.Globalization;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers;

/// <summary>The value of hx-upload-limit, such as 2MB.</summary>
internal sealed class FileSize
{
    private const int Step = 1024;
    private static readonly string[] Units = ["bytes", "KB", "MB", "GB"];

    private FileSize(decimal amount, int steps)
    {
        // A constant in bytes is then shown as 2 MB.
        while (amount % Step == 0 && steps < Units.Length - 1)
        {
            amount /= Step;
            steps++;
        }

        Amount = amount;
        Unit = Units[steps];
        Bytes = amount * (decimal)Math.Pow(Step, steps);
    }

    public decimal Amount { get; }

    public string Unit { get; }

    public decimal Bytes { get; }

    /// <summary>Null for anything but a size of one byte or more.</summary>
    public static FileSize? Parse(string text)
    {
        var match = Regex.Match(
            text.Trim(),
            @"^([0-9]{1,15}(?:\.[0-9]{1,6})?) ?(?:B|bytes|(KB|MB|GB))?$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        if (!match.Success)
        {
            return null;
        }

        var amount = decimal.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
        var steps = Math.Max(Array.IndexOf(Units, match.Groups[2].Value.ToUpperInvariant()), 0);
        var limit = new FileSize(amount, steps);
        var splitsByte = steps == 0 && amount % 1 != 0;
        return limit.Bytes < 1 || splitsByte ? null : limit;
    }

    public static string WhyNot(string text) =>
        $"'{text}' is no upload limit. Give a size above zero in bytes, KB, MB or GB, such as 500KB or 1.5MB.";
}
