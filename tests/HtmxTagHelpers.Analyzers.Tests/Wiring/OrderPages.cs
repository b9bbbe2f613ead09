using System.Collections.Generic;
using System.Linq;
using System.Threading.Tasks;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

public class ListModel : PageModel
{
    private const string Rows = "_Rowz";

    [BindProperty(SupportsGet = true)]
    public string? SortOrder { get; set; }

    public void OnGet(int? pageNumber, string? search) { }

    public void OnGetRow(int customerId) { }

    public void OnGetByStatus(Status status, bool all) { }

    public void OnGetFiltered(Filter filter, int size) { }

    public void OnGetNamed([FromQuery(Name = "n")] int number, [FromServices] Customer customer) { }

    public void OnGetAny(Dictionary<string, string> values, int size) { }

    public string OnGetRaw(int size) => Request.QueryString.Value!;

    public void OnPostSave(string name) { }

    public void OnPostCreate() { }

    public async Task<IActionResult> OnPostWrongAsync(List<Order> orders, long total)
    {
        HtmxResults.RedirectToPage("./Detials"); // HTMX001 | ./Detials | Did you mean '/Orders/Details'?
        HtmxResults.RedirectToPage("Delete"); // HTMX001 | Delete | There is no page '/Orders/Delete'.
        HtmxResults.RedirectToPage(null, "Save"); // HTMX002 | Save | does not take GET. It takes POST.
        HtmxResults.RedirectToPage("Details"); // HTMX020 | HtmxResults | needs a value 'id'. Add it to the values.
        HtmxResults.RedirectToAction("Shwo", "Products"); // HTMX001 | Shwo | Did you mean 'Show'?
        HtmxResults.RedirectToRoute("nots"); // HTMX001 | nots | Did you mean 'note'?
        Url.Page("List", "Rwo"); // HTMX001 | Rwo | Did you mean 'Row'?
        Url.Page("List", "OnGetRow"); // HTMX001 | OnGetRow | has no handler
        Url.Page("List", new { page_number = 2 }); // HTMX020 | page_number | 'pageNumber' of OnGet gets none
        Url.Page("/Dashboard"); // HTMX001 | /Dashboard | It exists with the area "Admin".
        this.Fragment("rowz"); // HTMX021 | rowz | The view '/Pages/Orders/List.cshtml' has no fragment 'rowz'. Did you mean 'rows'?
        this.Fragment("rows").WithStatus(422).WithOutOfBand("details", "#order-list"); // HTMX021 | details | add <htmx-fragment name="details">
        HtmxResults.Partial("_Rw"); // HTMX021 | _Rw | Did you mean '_Row'?
        HtmxResults.Partial(Rows); // HTMX021 | Rows | There is no partial view '_Rowz'.
        HtmxResults.Partial("~/Pages/_Row.cshtml"); // HTMX021 | ~/Pages | There is no partial view
        HtmxResults.Partial("_Row", new Customer()); // HTMX021 | new Customer | takes the model Order, and this is Customer
        Partial("_Row", orders); // HTMX021 | orders | and this is List<Order>
        Partial("_List", new List<Customer>()); // HTMX021 | new List | takes the model IEnumerable<Order>
        Partial("_Row", Task.FromResult(new Order())); // HTMX021 | Task.From | and this is Task<Order>
        Response.Htmx().Update("#order-list", "_Count", total); // HTMX021 | total | takes the model int, and this is long
        Response.Htmx().UpdateComponent("#order-list", "Carts"); // HTMX021 | Carts | Did you mean 'Cart'?
        Response.Htmx().UpdateText("#order-lsit", "a"); // HTMX022 | order-ls | Did you mean 'order-list'?
        Response.Htmx().Toast("a").Focus("form #Input_Nmae"); // HTMX022 | Input_Nm | Did you mean 'Input_Name'?
        return await Task.FromResult(Page());
    }

    // All that follows is right, or cannot be known.
    public void OnPostRight(List<Order> orders, object any, INamed named, string name, int? count, Order order)
    {
        HtmxResults.RedirectToPage(null);
        HtmxResults.RedirectToPage("Details", values: new { order.Id });
        HtmxResults.RedirectToPage("Details", null, order);
        HtmxResults.RedirectToPage(name, "Any");
        HtmxResults.RedirectToPage("List", nameof(OnGetRow), new { customerId = 1 });
        HtmxResults.RedirectToAction("Totals", "Reports", new { area = "Admin" });
        Url.Page("/Dashboard", new { area = name });
        Url.Page("List", "Save");
        Url.Page("List", pageHandler: null, values: new { handler = "Row", customerId = "ID" }, protocol: "https");
        Url.RouteUrl("default", new { controller = "Products", action = "Show" });
        Url.RouteUrl(new { controller = "Products" });
        Url.Link("product", new { id = 1 });
        this.Fragment("rows").WithOutOfBand("line-7", "#row-7").WithOutOfBand("cell", "#from-script");
        this.Fragment(name);
        HtmxResults.Partial("_row", new RushOrder());
        HtmxResults.Partial("~/Pages/Shared/_Row.cshtml", any);
        HtmxResults.Partial("Shared/_Row", named);
        HtmxResults.Partial("_Row", null);
        HtmxResults.Partial("_Count", count);
        HtmxResults.Partial("_List", orders.Where(one => one.Id > 1).Select(one => new RushOrder()));
        HtmxResults.Partial("_Plain", orders);
        Response.Htmx().UpdateComponent("#unlike-any-other", "Totals").Remove("#step3").Focus("a[href='#order-lsit']");
        orders.Select(one => "#order-lsit");
    }
}
