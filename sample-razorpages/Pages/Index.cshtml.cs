using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;

namespace Contacts.Pages;

public sealed class IndexModel(ContactsDb db) : PageModel
{
    private const int PageSize = 10;

    [FromQuery]
    public string? Q { get; set; }

    public string Title => Q is null ? "Contacts" : $"{Q} – Contacts";

    public List<Contact> Contacts { get; private set; } = [];

    public bool HasMore { get; private set; }

    public int Count { get; private set; }

    public Contact Draft { get; private set; } = new();

    private string Signature => User.Identity?.Name is { } name ? $" by {name}" : "";

    /// <summary>The page, a search and "load more" are all this one handler.</summary>
    public async Task<IActionResult> OnGetAsync(int before = int.MaxValue)
    {
        var pattern = $"%{Q}%";
        var found = await db.Contacts.AsNoTracking()
            .Where(contact => contact.Id < before && (EF.Functions.Like(contact.Name, pattern) || EF.Functions.Like(contact.Email, pattern)))
            .OrderByDescending(contact => contact.Id)
            .Take(PageSize + 1)
            .ToListAsync();
        (Contacts, HasMore, Count) = ([.. found.Take(PageSize)], found.Count > PageSize, await db.Contacts.CountAsync());
        return this.Fragment("rows").WithTitle(Title);
    }

    [HtmxRequest]
    public IActionResult OnGetNew()
    {
        Response.Htmx().OpenDialog("#editor");
        return this.Fragment("new");
    }

    [HtmxRequest]
    public async Task<IActionResult> OnPostNewAsync(Contact contact)
    {
        if (!ModelState.IsValid)
        {
            Draft = contact;
            Response.Htmx().Focus("#editor .input-validation-error");
            return this.Fragment("new").WithStatus(StatusCodes.Status422UnprocessableEntity);
        }

        db.Contacts.Add(contact);
        await db.SaveChangesAsync();
        Response.Htmx()
            .CloseDialog("#editor")
            .Update("#rows", "_Row", contact, SwapStyle.AfterBegin)
            .Update("#count", "_Count", await db.Contacts.CountAsync())
            .Toast($"{contact.Name} added{Signature}", ToastKind.Success);
        return HtmxResults.UpdatesOnly();
    }

    [HtmxRequest]
    public async Task<IActionResult> OnGetRowAsync(int id) =>
        await db.Contacts.FindAsync(id) is { } contact ? HtmxResults.Partial("_Row", contact) : NotFound();

    [HtmxRequest]
    public async Task<IActionResult> OnGetEditAsync(int id)
    {
        if (await db.Contacts.FindAsync(id) is not { } contact)
        {
            return NotFound();
        }

        Response.Htmx().Focus($"#contact-{id} input");
        return HtmxResults.Partial("_Edit", contact);
    }

    [HtmxRequest]
    public async Task<IActionResult> OnPutRowAsync(int id, Contact contact)
    {
        contact.Id = id;
        if (!ModelState.IsValid)
        {
            Response.Htmx().Focus($"#contact-{id} .input-validation-error");
            return HtmxResults.Partial("_Edit", contact, StatusCodes.Status422UnprocessableEntity);
        }

        var changed = await db.Contacts.Where(stored => stored.Id == id)
            .ExecuteUpdateAsync(stored => stored.SetProperty(c => c.Name, contact.Name).SetProperty(c => c.Email, contact.Email));
        return changed == 0 ? NotFound() : HtmxResults.Partial("_Row", contact);
    }

    [HtmxRequest]
    public async Task<IActionResult> OnDeleteRowAsync(int id)
    {
        await db.Contacts.Where(contact => contact.Id == id).ExecuteDeleteAsync();
        Response.Htmx().Update("#count", "_Count", await db.Contacts.CountAsync()).Toast($"Deleted{Signature}");
        return HtmxResults.Empty();
    }

    public void OnPostFail() => throw new InvalidOperationException("This handler fails on purpose.");
}
