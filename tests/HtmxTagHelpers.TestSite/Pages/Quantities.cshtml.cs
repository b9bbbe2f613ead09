using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed record QuantityRow(int Id, int Quantity);

public sealed class QuantityViewComponent : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Pages/Shared/_Quantity.cshtml", new QuantityRow(1, 10));
}

/// <summary>Each handler answers with other values than were posted.</summary>
[IgnoreAntiforgeryToken]
public sealed class QuantitiesModel : PageModel
{
    [BindProperty]
    public int Id { get; set; }

    [BindProperty]
    public int Quantity { get; set; }

    public IActionResult OnPostRows() => this.Fragment("rows");

    public IActionResult OnPostUpdate()
    {
        Response.Htmx(h => h.Update("#row1", "_Quantity", new QuantityRow(1, 10)));
        return Content("", "text/html");
    }

    public IActionResult OnPostPartial() => HtmxResults.Partial("_Quantity", new QuantityRow(1, 10));

    public IActionResult OnPostOwnPartial() => Partial("_Quantity", new QuantityRow(1, 10));

    public IActionResult OnPostComponent() => ViewComponent("Quantity");

    public IActionResult OnPostInsert()
    {
        Id = 42;
        return this.Fragment("form");
    }

    public IActionResult OnPostConflict()
    {
        Quantity = 0;
        return this.Fragment("form").WithStatus(StatusCodes.Status409Conflict);
    }
}
