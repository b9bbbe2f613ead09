using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

[AutoValidateAntiforgeryToken]
public sealed class ProductsController : Controller
{
    public IActionResult Index() => View();

    [HttpGet]
    public string PriceList(string id) => $"prices {id}";

    [HttpPost]
    [ActionName("Archive")]
    public string MoveToArchive() => "archived";

    [HttpGet("catalog/{id:int}", Name = "product")]
    public string Show(int id) => $"product {id}";

    [HttpGet("catalog/{id:int}/edit")]
    public string Edit(int id) => $"edit {id}";

    [HttpPut("catalog/{id:int}/edit")]
    public string Edit(int id, string name) => $"renamed {id} {name}";

    [HttpGet("catalog/a/review")]
    public string Review() => "review";

    [HttpPost("catalog/b/review")]
    public string Review(string text) => text;
}
