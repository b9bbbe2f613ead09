using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;

public class HomeController : Controller
{
    public string Index() => "";

    [HttpPost]
    public string Delete(int id) => "";
}

public class ProductsController : Controller
{
    public IActionResult Index()
    {
        this.Fragment("named"); // HTMX021 | named | Products/Index.cshtml' has no fragment 'named'.
        PartialView("_Prodcut"); // HTMX021 | _Prodcut | There is no partial view
        HtmxResults.RedirectToAction("Delete"); // HTMX001 | Delete | The controller 'Products' has no action 'Delete'.
        Url.Action(nameof(Show), new { productId = 1 }); // HTMX020 | productId | 'id' of Show gets none
        this.Fragment("named", null, "~/Views/Named/Index.cshtml");
        return this.Fragment("products");
    }

    public string Show(int id) => "";

    public string Page(int number) => "";

    [HttpPost]
    public string Create() => "";

    [HttpGet("/shop/{id:int}/{slug?}", Name = "product")]
    public string Product(int id, int tab) => "";
}

public class NamedController : Controller
{
    public string Index() => "";
}

[Route("v2/[controller]")]
public abstract class StockBase : Controller
{
    [HttpGet("{code}"), HttpPut("{code}/count")]
    public string Count(string sku) => "";

    // The controller that runs this is not known.
    protected IActionResult Back() => HtmxResults.RedirectToAction("Index");
}

public class StockController : StockBase { }

public class SparesController : StockBase { }

[Area("Admin")]
public class ReportsController : Controller
{
    public string Index() => "";

    public string Totals() => "";
}
