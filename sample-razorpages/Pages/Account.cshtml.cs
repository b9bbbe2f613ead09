using System.ComponentModel.DataAnnotations;
using System.Security.Claims;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Contacts.Pages;

/// <summary>A sign-in without a password, to show that tokens follow the user. A real app checks who it is.</summary>
public sealed class AccountModel : PageModel
{
    public async Task<IActionResult> OnPostAsync(
        [Required(ErrorMessage = "Give a name.")]
        [StringLength(30, ErrorMessage = "A name has at most 30 characters.")]
            string name
    )
    {
        if (!ModelState.IsValid)
        {
            return this.Fragment("problem").WithStatus(StatusCodes.Status422UnprocessableEntity);
        }

        await HttpContext.SignInAsync(new(new ClaimsIdentity([new(ClaimTypes.Name, name)], "Sample")));
        Response.Htmx().Toast($"Signed in as {name}", ToastKind.Success);
        return HtmxResults.Redirect("~/");
    }

    // The page is open to visitors, and this handler is not.
    [Authorize]
    public async Task<IActionResult> OnGetDetailsAsync()
    {
        var signIn = await HttpContext.AuthenticateAsync();
        return Content($"Your sign-in was last renewed at {signIn.Properties?.IssuedUtc:u}.");
    }

    public async Task<IActionResult> OnDeleteAsync()
    {
        await HttpContext.SignOutAsync();
        return HtmxResults.Refresh();
    }
}
