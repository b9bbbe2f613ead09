using System.Globalization;
using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

internal static class Interval
{
    /// <summary>Whole milliseconds, within the range that a browser's timer takes without firing at once.</summary>
    public static int Milliseconds(TimeSpan time, [CallerArgumentExpression(nameof(time))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(time, TimeSpan.FromMilliseconds(int.MaxValue), name);
        return (int)Math.Ceiling(time.TotalMilliseconds);
    }

    public static string InMilliseconds(int milliseconds) =>
        string.Create(CultureInfo.InvariantCulture, $"{milliseconds}ms");

    public static string InShortestUnit(int milliseconds) =>
        milliseconds < 1000
            ? InMilliseconds(milliseconds)
            : string.Create(CultureInfo.InvariantCulture, $"{milliseconds / 1000m}s");
}
