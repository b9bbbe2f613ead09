using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed class LinesModel : PageModel
{
    public IActionResult OnGetLine() => this.Fragment("line").WithOutOfBand("line", "#more");
}
