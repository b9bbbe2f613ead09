namespace HtmxTagHelpers.HandlerSite;

public sealed class OpenModel : PageModel
{
    public IActionResult OnGetPlain() => Runs.Counted(HttpContext, "plain");

    [Authorize]
    public IActionResult OnGetSignedIn() => Runs.Counted(HttpContext, "user");

    [Authorize(Roles = "admin")]
    public IActionResult OnGetAdmin() => Runs.Counted(HttpContext, "admin");

    [EnableRateLimiting("one")]
    public IActionResult OnGetLimited() => Runs.Counted(HttpContext, "limited");

    [OutputCache(Duration = 600, VaryByQueryKeys = ["id"])]
    public IActionResult OnGetCached() => Runs.Counted(HttpContext, "cached");

    [OutputCache(Duration = 600, VaryByQueryKeys = ["id"])]
    public IActionResult OnGetAlsoCached() => Runs.Counted(HttpContext, "also");

    [RequestSizeLimit(10)]
    public Task<IActionResult> OnPostSmall() => Runs.Read(HttpContext);

    [RequestTimeout(20)]
    public Task<IActionResult> OnGetSlow() => Runs.Wait(HttpContext);
}

[Route("actions/[controller]/[action]")]
public sealed class OpenController : ControllerBase
{
    public IActionResult Plain() => Runs.Counted(HttpContext, "plain");

    [Authorize]
    public IActionResult SignedIn() => Runs.Counted(HttpContext, "user");

    [Authorize(Roles = "admin")]
    public IActionResult Admin() => Runs.Counted(HttpContext, "admin");

    [EnableRateLimiting("one")]
    public IActionResult Limited() => Runs.Counted(HttpContext, "limited");

    [OutputCache(Duration = 600, VaryByQueryKeys = ["id"])]
    public IActionResult Cached() => Runs.Counted(HttpContext, "cached");

    [OutputCache(Duration = 600, VaryByQueryKeys = ["id"])]
    public IActionResult AlsoCached() => Runs.Counted(HttpContext, "also");

    [RequestSizeLimit(10)]
    public Task<IActionResult> Small() => Runs.Read(HttpContext);

    [RequestTimeout(20)]
    public Task<IActionResult> Slow() => Runs.Wait(HttpContext);
}
