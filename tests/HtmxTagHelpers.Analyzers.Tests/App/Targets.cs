using System.Threading.Tasks;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

public abstract class BaseModel : PageModel
{
    public void OnPostInherited() { }

    public virtual void OnPostRetired() { }
}

public class EditModel : BaseModel
{
    public decimal? Price { get; set; }

    public void OnGetRow() { }

    public Task OnPostSaveAsync() => Task.CompletedTask;

    [NonHandler]
    public override void OnPostRetired() { }
}

public abstract class ShopController : Controller
{
    [HttpPost]
    public virtual string Inherited() => "";
}

public class ProductsController : ShopController
{
    public string Index() => "";

    [HttpGet]
    public Task<string> ShowAsync() => Task.FromResult("");

    [HttpPost, ActionName("Archive")]
    public string MoveToArchive() => "";

    [AcceptVerbs("PUT", "PATCH")]
    public string Rename() => "";

    [HttpGet("a"), Route("b")]
    public string Open() => "";

    [NonAction]
    public string Helper() => "";

    public override string Inherited() => "";
}

[Area("Admin")]
public class ReportsController : Controller
{
    public string Totals() => "";
}
