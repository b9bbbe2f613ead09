using HtmxTagHelpers;
using Microsoft.EntityFrameworkCore;

namespace Contacts;

public static class Endpoints
{
    public static void MapContacts(this WebApplication app)
    {
        app.MapGet("/districts/{district}", async (string district, ContactsDb db) =>
            {
                var found = db.In(district);
                return HtmxResults.Partial("_List", await found.Take(3).ToListAsync());
            })
            .WithName("district")
            .RequireHtmx();

        app.MapGet("/photos/{id:guid}", async (Guid id, ContactsDb db) =>
                await db.Photos.FindAsync(id) is { } photo
                    ? Results.Bytes(photo.Bytes, photo.MediaType)
                    : Results.NotFound()
            )
            .WithName("photo");
    }
}
