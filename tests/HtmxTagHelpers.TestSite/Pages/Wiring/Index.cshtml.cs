using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

[IgnoreAntiforgeryToken]
public sealed class WiringModel : PageModel
{
    public IActionResult OnPost() => RedirectToPage();

    public IActionResult OnGetPlain() => Content("done");

    public IActionResult OnGetRow(int customerId) => Content($"row {customerId}");

    public IActionResult OnGetThrow(int customerId) => throw new InvalidOperationException($"No row {customerId}.");

    public IActionResult OnGetFind(string search) => Content($"found {search}");

    public IActionResult OnGetNamed([FromQuery(Name = "p")] int number = 1) => Content($"page {number}");

    public IActionResult OnGetRead(int size) => Content($"{size} {Request.Query["own"]} {Request.QueryString}");

    public void OnGetWhole(int? size) => ViewData["Size"] = size;

    public IActionResult OnGetAny(int size, Dictionary<string, string> all) => Content($"{size} {all.Count}");

    public IActionResult OnPostSave(int customerId) => Content($"saved {customerId}");

    public IActionResult OnPostTick(bool done, int[] ids) => Content($"{done} {ids.Length}");

    public IActionResult OnPostCheck(string email) => Content($"checked {email}");

    public IActionResult OnPostModel(Person person, int? size) => Content($"{person.Name} {size}");

    public IActionResult OnPostRead(int size) => Content($"{size} {Request.Form["own"]}");

    public IActionResult OnPostAny(int size, IFormCollection form) => Content($"{size} {form.Count}");

    public sealed record Person(string Name, string SizeNote);
}
