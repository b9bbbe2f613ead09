using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class StepsController : Controller
{
    public IActionResult Index() =>
        HtmxResults.Stream((stream, _) => stream.SendAsync(h => h.Update("#out", "_Text", "from a controller")));
}
