using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

public sealed class MovingModel : PageModel
{
    public IActionResult OnPostSave(int id)
    {
        if (!Request.IsHtmx(out var htmx))
        {
            return Page();
        }

        Response.Htmx(h =>
            h.Retarget("#result")
                .Reswap(HtmxSwap.InnerHtml)
                .WithTrigger("saved", new { Id = id }, HtmxTriggerTiming.AfterSwap)
        );
        return Content($"Saved {id} from {htmx.Trigger}");
    }
}
