namespace HtmxTagHelpers.HandlerSite;

[EnableRateLimiting("one")]
[RequestSizeLimit(10)]
[RequestTimeout(600_000)]
public sealed class BoundedModel : PageModel
{
    public Task<IActionResult> OnPostPlain() => Runs.Read(HttpContext);

    [EnableRateLimiting("two")]
    public IActionResult OnGetTwice() => Runs.Counted(HttpContext, "twice");

    [DisableRateLimiting]
    public IActionResult OnGetUnlimited() => Runs.Counted(HttpContext, "unlimited");

    [RequestSizeLimit(1000)]
    public Task<IActionResult> OnPostLarge() => Runs.Read(HttpContext);

    [DisableRequestSizeLimit]
    public Task<IActionResult> OnPostEndless() => Runs.Read(HttpContext);

    [RequestTimeout(20)]
    public Task<IActionResult> OnGetSlow() => Runs.Wait(HttpContext);

    [DisableRequestTimeout]
    public Task<IActionResult> OnGetPatient() => Runs.Wait(HttpContext);
}

[Route("actions/[controller]/[action]")]
[EnableRateLimiting("one")]
[RequestSizeLimit(10)]
[RequestTimeout(600_000)]
public sealed class BoundedController : ControllerBase
{
    public Task<IActionResult> Plain() => Runs.Read(HttpContext);

    [EnableRateLimiting("two")]
    public IActionResult Twice() => Runs.Counted(HttpContext, "twice");

    [DisableRateLimiting]
    public IActionResult Unlimited() => Runs.Counted(HttpContext, "unlimited");

    [RequestSizeLimit(1000)]
    public Task<IActionResult> Large() => Runs.Read(HttpContext);

    [DisableRequestSizeLimit]
    public Task<IActionResult> Endless() => Runs.Read(HttpContext);

    [RequestTimeout(20)]
    public Task<IActionResult> Slow() => Runs.Wait(HttpContext);

    [DisableRequestTimeout]
    public Task<IActionResult> Patient() => Runs.Wait(HttpContext);
}
