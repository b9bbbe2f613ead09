using System.Security.Claims;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;

namespace Contacts.Pages;

public sealed class IndexModel(ContactsDb db) : PageModel
{
    public const string Topic = "contacts";
    private const int PageSize = 10;
    private const int MostRows = 1000;
    private const string Gone = "That contact is gone. Someone else may have deleted it.";

    [FromQuery]
    public string? Q { get; set; }

    public string Title => Q is null ? "Contacts" : $"{Q} – Contacts";

    public List<Contact> Contacts { get; private set; } = [];

    /// <summary>The rows with an open edit, which a search keeps at the top as they are.</summary>
    public int[] Kept { get; private set; } = [];

    public bool HasMore { get; private set; }

    public int Count { get; private set; }

    public static string SignatureOf(ClaimsPrincipal user) => user.Identity?.Name is { } name ? $" by {name}" : "";

    /// <summary>The page, a search, "load more" and a live refresh are all this one handler.</summary>
    public async Task<IActionResult> OnGetAsync(int? before, int[] editing, int oldest = int.MaxValue)
    {
        var all = db.Search(Q)
            .Where(contact => (before == null || contact.Id < before) && !editing.Contains(contact.Id));
        var wanted = Math.Clamp(await all.CountAsync(contact => contact.Id >= oldest), PageSize, MostRows);
        var found = await all.Take(wanted + 1).ToListAsync();
        Contacts = [.. found.Take(wanted)];
        HasMore = found.Count > wanted;
        Count = await db.Contacts.CountAsync();
        if (before is not null && Contacts is [.., var last])
        {
            // A refresh asks the tab's address, so that must say how far the list goes.
            Response.Htmx().ReplaceUrl(Url.Page("Index", new { q = Q, oldest = last.Id })!);
        }
        else if (before is null && editing is not [])
        {
            // After a reload nothing is being edited, so the address must not say so.
            Kept = editing;
            Response.Htmx().PushUrl(Url.Page("Index", new { q = Q })!);
        }

        return this.Fragment("rows").WithTitle(Title);
    }

    // The form's earlier address keeps answering.
    public IActionResult OnGetNew() => HtmxResults.RedirectToPage("New");

    public IActionResult OnPostNew() => RedirectToPagePreserveMethod("New");

    [HtmxRequest]
    public Task<IActionResult> OnGetRowAsync(int id) => ShowAsync(id, "_Row", focus: $"#edit-{id}");

    [HtmxRequest]
    public Task<IActionResult> OnGetEditAsync(int id) => ShowAsync(id, "_Edit", focus: $"#name-{id}");

    [HtmxRequest]
    public async Task<IActionResult> OnPutRowAsync(int id, Contact contact, [FromServices] IHtmxPublisher publisher)
    {
        if (await db.TryUpdateAsync(id, contact, ModelState) is { } saved)
        {
            await publisher.PublishAsync(Topic);
            Response.Htmx().Focus($"#edit-{id}");
            return HtmxResults.Partial("_Row", saved);
        }

        return HtmxResults.Partial("_Edit", contact, StatusCodes.Status422UnprocessableEntity);
    }

    [HtmxRequest]
    public async Task<IActionResult> OnDeleteRowAsync(int id, [FromServices] IHtmxPublisher publisher)
    {
        var deleted = await db.Contacts.Where(contact => contact.Id == id).ExecuteDeleteAsync();
        await publisher.PublishAsync(Topic);
        return deleted > 0
            ? await RemoveRowAsync($"Deleted{SignatureOf(User)}", ToastKind.Info)
            : await RemoveRowAsync(Gone, ToastKind.Warning);
    }

    private async Task<IActionResult> ShowAsync(int id, string partial, string focus)
    {
        if (await db.Contacts.FindAsync(id) is not { } contact)
        {
            return await RemoveRowAsync(Gone, ToastKind.Warning);
        }

        Response.Htmx().Focus(focus);
        return HtmxResults.Partial(partial, contact);
    }

    private async Task<IActionResult> RemoveRowAsync(string message, ToastKind kind)
    {
        Response.Htmx().Update("#count", "_Count", await db.Contacts.CountAsync()).Toast(message, kind);
        return HtmxResults.Empty();
    }
}
