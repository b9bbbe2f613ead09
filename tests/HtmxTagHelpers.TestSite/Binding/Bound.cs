using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

/// <summary>The fields and the button of a form, and whether it has an empty verb.</summary>
public sealed record FormPlan(string[] Fields, string Button, bool UsesHtmx = false);

public sealed class Bound
{
    [Required]
    public string Name { get; set; } = "Zoë & co";

    public string Notes { get; set; } = "one";

    public decimal Price { get; set; } = 2.5m;

    public double Weight { get; set; } = 0.25;

    public DateOnly Day { get; set; } = new(2030, 1, 31);

    public DateTime Moment { get; set; } = new(2030, 2, 3, 4, 5, 0);

    public bool IsActive { get; set; } = true;

    public DayOfWeek Weekday { get; set; } = DayOfWeek.Friday;

    public List<DayOfWeek> Days { get; set; } = [];

    public BoundLine Main { get; set; } = new();

    public List<BoundLine> Lines { get; set; } = [];

    public static Bound WithLines() => new() { Lines = [new(), new()] };

    /// <summary>All that a handler can see of what was sent.</summary>
    public ContentResult Echo(
        string handler,
        int? id,
        string choice,
        ModelStateDictionary state,
        RouteValueDictionary route
    )
    {
        var entries = state
            .OrderBy(entry => entry.Key)
            .Select(entry => $"{entry.Key}={entry.Value.AttemptedValue} {entry.Value.ValidationState}");
        var seen = new
        {
            handler,
            id,
            choice,
            culture = CultureInfo.CurrentCulture.Name,
            area = route["area"],
            model = this,
            entries,
        };
        var text = System.Net.WebUtility.HtmlEncode(JsonSerializer.Serialize(seen));
        return new() { Content = $"<pre id=echo>{text}</pre>", ContentType = "text/html" };
    }
}

public sealed class BoundLine
{
    public decimal Amount { get; set; } = 1.25m;

    public bool IsFree { get; set; }
}

public sealed class BindingModel : PageModel
{
    [BindProperty]
    public Bound Bound { get; set; } = new();

    public IActionResult OnPost(int? id, string choice) =>
        Bound.Echo("default", id, choice, ModelState, RouteData.Values);

    public IActionResult OnPostOther(int? id, string choice) =>
        Bound.Echo("other", id, choice, ModelState, RouteData.Values);
}

public sealed class BindingController : Controller
{
    [HttpGet("binding-action/{id?}")]
    [HttpGet("{culture:length(5)}/binding-action/{id?}")]
    public IActionResult Show() => View("/Views/Binding/Show.cshtml");

    [HttpPost("binding-action/{id?}")]
    [HttpPost("{culture:length(5)}/binding-action/{id?}")]
    [ValidateAntiForgeryToken]
    public IActionResult Save(int? id, string choice, Bound bound, string handler) =>
        bound.Echo(handler ?? "default", id, choice, ModelState, RouteData.Values);
}
