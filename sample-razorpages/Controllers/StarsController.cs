using Contacts.Pages;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;

namespace Contacts;

[AutoValidateAntiforgeryToken]
public sealed class StarsController(ContactsDb db, IHtmxPublisher publisher) : Controller
{
    [HttpPut("contacts/{id:int}/star")]
    public async Task<IActionResult> Set(int id, bool starred)
    {
        if (await db.Contacts.FindAsync(id) is not { } contact)
        {
            Response.Htmx().Toast("That contact is gone.", ToastKind.Warning);
            return HtmxResults.UpdatesOnly();
        }

        contact.IsStarred = starred;
        await db.SaveChangesAsync();
        await publisher.PublishAsync(IndexModel.Topic);
        return PartialView("_Star", contact);
    }
}
