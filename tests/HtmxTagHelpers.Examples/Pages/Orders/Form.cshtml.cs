using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.Examples;

[BindProperties]
public sealed class FormModel : PageModel
{
    public string Name { get; set; }

    public List<string> Lines { get; set; } = [];

    public void OnGet(string[] lines) => Lines = [.. lines];

    public IActionResult OnPostSave() => Content($"Saved {string.Join(' ', Lines)}");

    public IActionResult OnPostDraft() => this.Fragment("form");

    public IActionResult OnPostRemove(int index)
    {
        Lines.RemoveAt(index);
        ModelState.Clear();
        return this.Fragment("lines");
    }

    public IActionResult OnGetExport()
    {
        var csv = "Name"u8.ToArray();
        Response.Htmx().Toast("Exported");
        return File(csv, "text/csv", "orders.csv");
    }

    public static void Translate(WebApplicationBuilder builder)
    {
        builder.Services.AddLocalization(o => o.ResourcesPath = "Resources");
        builder.Services.AddHtmx(o => o.Text.LocalizeWith<SharedResource>());
    }
}

public sealed class SharedResource;
