using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

[Area("Admin")]
public sealed class ReportsController : Controller
{
    public IActionResult Index() => View();

    public string Totals() => "totals";
}
