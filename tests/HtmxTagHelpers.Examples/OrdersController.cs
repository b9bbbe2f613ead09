using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Examples;

public sealed class OrdersController : Controller
{
    public IActionResult Row(int id) => Ok(id);

    [HttpGet("orders")]
    [HtmxRequest(Target = "rows")]
    public IActionResult Rows() => PartialView("_Rows");

    public IActionResult Index(Order model)
    {
        return this.Fragment("rows", model, "Index");
    }
}
