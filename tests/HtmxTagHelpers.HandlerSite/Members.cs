namespace HtmxTagHelpers.HandlerSite;

[Authorize]
public sealed class MembersModel : PageModel
{
    public IActionResult OnGetPlain() => Runs.Counted(HttpContext, "plain");

    [AllowAnonymous]
    public IActionResult OnGetAnyone() => Runs.Counted(HttpContext, "anyone");

    [AllowAnonymous]
    public IActionResult OnGetCount() => this.Fragment("count");

    [Authorize(Roles = "admin")]
    public IActionResult OnGetAdmin() => Runs.Counted(HttpContext, "admin");
}

[Route("actions/[controller]/[action]")]
[Authorize]
public sealed class MembersController : ControllerBase
{
    public IActionResult Plain() => Runs.Counted(HttpContext, "plain");

    [AllowAnonymous]
    public IActionResult Anyone() => Runs.Counted(HttpContext, "anyone");

    [Authorize(Roles = "admin")]
    public IActionResult Admin() => Runs.Counted(HttpContext, "admin");
}
