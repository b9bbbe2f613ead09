using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class WiringActionsController : Controller
{
    public IActionResult Row(int customerId) => Content($"row {customerId}");
}
