using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class LinksViewComponent : ViewComponent
{
    public IViewComponentResult Invoke() => View("/Pages/Shared/_Links.cshtml");
}
