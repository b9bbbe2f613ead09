using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed class EditModel : PageModel
{
    public IActionResult OnGetRow() => Content("row");

    public Task<IActionResult> OnPostSaveAsync() => Task.FromResult<IActionResult>(Content("saved"));

    public IActionResult OnGetNote() => Content("note");

    public IActionResult OnPutNote() => Content("noted");
}
