using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed class FragmentsModel : PageModel
{
    private readonly List<string> _ran = [];

    [BindProperty(SupportsGet = true)]
    public string Q { get; set; }

    [ViewData]
    public string Heading { get; set; } = "here";

    public string[] Rows => [.. new[] { "a", "b", "c" }.Where(row => row.Contains(Q ?? ""))];

    /// <summary>Tells the test, in a header, which parts of the view have run.</summary>
    public string Ran(string part)
    {
        _ran.Add(part);
        Response.Headers["X-Ran"] = string.Join(' ', _ran);
        return "";
    }

    public IActionResult OnGet() => this.Fragment("rows").WithOutOfBand("count", "#count").WithTitle($"<{Q}>");

    public IActionResult OnGetPart(string name, string also) =>
        also is null ? this.Fragment(name) : this.Fragment(name).WithOutOfBand(also, "#also", SwapStyle.BeforeEnd);

    public IActionResult OnGetIcon() => this.Fragment("icon").WithTitle("A & B");

    public void OnGetPlain() { }

    public IActionResult OnGetReply([FromServices] Scenarios scenarios) =>
        (IActionResult)scenarios.Of(HttpContext).Reply(HttpContext);

    public IActionResult OnPost()
    {
        ModelState.AddModelError("form", "Name is needed");
        return this.Fragment("form").WithStatus(422);
    }
}
