using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed class RoundTripModel : PageModel
{
    public static Payload Expected { get; } =
        new(
            "O'Neil \"x\" <&> ü ✓\n+%20",
            -1234.50m,
            1.25e-7,
            new(2026, 3, 4, 5, 6, 7, 890, DateTimeKind.Utc),
            new(2026, 3, 4, 5, 6, 7, TimeSpan.FromHours(2)),
            new(2026, 3, 4),
            new(13, 5, 0, 500),
            new(1, 2, 3, 4, 5),
            true,
            DayOfWeek.Friday,
            null,
            [1, 2],
            [new("a,b", 0.5m), new("c", 2m)],
            new() { ["x"] = 1.5 }
        );

    public IActionResult OnGetCheck(Payload sent) => Check(sent);

    public IActionResult OnPostCheck(Payload sent) => Check(sent);

    public IActionResult OnDeleteCheck(Payload sent) => Check(sent);

    private ContentResult Check(Payload sent) =>
        Content(
            JsonSerializer.Serialize(sent) is var json && json == JsonSerializer.Serialize(Expected) ? "equal" : json
        );
}

public sealed record Payload(
    string Text,
    decimal Price,
    double Small,
    DateTime When,
    DateTimeOffset Zoned,
    DateOnly Day,
    TimeOnly Time,
    TimeSpan Span,
    bool Flag,
    DayOfWeek Weekday,
    int? Nothing,
    int[] Ids,
    List<Line> Lines,
    Dictionary<string, double> Rates
);

public sealed record Line(string Name, decimal Amount);
