namespace HtmxTagHelpers.HandlerSite;

public abstract class BaseDoors : PageModel
{
    [Authorize(Roles = "admin")]
    public IActionResult OnGetInherited() => Runs.Named(HttpContext);

    [Authorize(Roles = "admin")]
    public abstract IActionResult OnGetOverridden();
}

/// <summary>A page whose handlers are for admins, but for those named Free.</summary>
public sealed class DoorsModel : BaseDoors
{
    [BindProperty(SupportsGet = true)]
    public string? Bound { get; set; }

    [Authorize(Roles = "admin")]
    public IActionResult OnGet() => Runs.Named(HttpContext);

    [Authorize(Roles = "admin")]
    public Task<ContentResult> OnGetAdminAsync() => Task.FromResult(Runs.Named(HttpContext));

    [Authorize(Roles = "admin")]
    [HtmxRequest]
    public IActionResult OnGetPart() => Runs.Named(HttpContext);

    [Authorize(Roles = "admin")]
    public IActionResult OnDeleteRow() => Runs.Named(HttpContext);

    public override IActionResult OnGetOverridden() => Runs.Named(HttpContext);

    public IActionResult OnGetFree() => Runs.Named(HttpContext);

    public IActionResult OnPostRow() => Runs.Named(HttpContext, "Free");
}
