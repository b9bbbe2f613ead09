using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class PartsController : Controller
{
    public IActionResult Index() => View("List", "whole");

    public IActionResult Rows() =>
        this.Fragment("rows", "model", "List").WithOutOfBand("count", "#count").WithTitle("Rows").WithStatus(202);
}
