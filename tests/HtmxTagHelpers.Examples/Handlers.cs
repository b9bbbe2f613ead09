using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.Examples;

public sealed class Handlers : PageModel
{
    public IActionResult Readme(int count)
    {
        Response.Htmx().Update("#count", "_Count", count).Toast("Saved", ToastKind.Success);
        return this.Fragment("rows"); // the whole page, when the request wants one
    }

    public IActionResult Requests(Order[] rows)
    {
        if (Request.WantsFragment())
        {
            return Partial("_Rows", rows);
        }

        return Page();
    }

    public void Responses(int id)
    {
        Response.Htmx(h => h.PushUrl("~/orders").WithTrigger("saved", new { id }));
        Response.Htmx().Retarget("#form");
    }

    public IActionResult Fragments()
    {
        return this.Fragment("rows").WithOutOfBand("summary", "#summary").WithTitle("Orders");
    }

    public IActionResult Updates(int count, Order order, int userId)
    {
        Response
            .Htmx()
            .Update("#count", "_Count", count)
            .Update("#rows", "_Row", order, SwapStyle.BeforeEnd)
            .UpdateComponent("#cart", "Cart", new { userId })
            .UpdateText("#customer", order.Customer)
            .Update("#note", new HtmlString("<b>New</b>"))
            .Remove("#empty");
        return HtmxResults.UpdatesOnly();
    }

    public IActionResult Redirects(Order order)
    {
        return HtmxResults.RedirectToPage("/Orders/Row", values: new { order.Id });
    }

    public void Commands()
    {
        Response.Htmx().Toast("Saved", ToastKind.Success).CloseDialog("#edit").ResetForm("#search").Focus("#name");
    }
}
