using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

[ApiController]
[Route("mvc")]
public sealed class PickController : ControllerBase
{
    [HttpGet("pick")]
    public string Page() => "page";

    [HttpGet("pick")]
    [HtmxRequest]
    public string Fragment() => "htmx";

    [HttpGet("pick")]
    [HtmxRequest(Target = "list")]
    public string List() => "list";

    [HttpGet("pick")]
    [HtmxRequest(Target = "#list", Trigger = "more")]
    public string More() => "more";

    [HttpGet("only")]
    [HtmxRequest]
    public string Only(HtmxRequestHeaders htmx) => $"only {htmx.Target}";

    [HttpGet("problem")]
    public IActionResult Missing() => NotFound();

    [HttpGet("cached")]
    [ResponseCache(Duration = 600, VaryByHeader = "Accept-Language")]
    public string Cached() => HtmxApi.Stamped(Request.IsHtmx() ? "fragment" : "page");

    [HttpGet("cached-pick")]
    [ResponseCache(Duration = 600)]
    public string CachedPage() => HtmxApi.Stamped("page");

    [HttpGet("cached-pick")]
    [ResponseCache(Duration = 600)]
    [HtmxRequest]
    public string CachedFragment() => HtmxApi.Stamped("fragment");
}
