using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class BadgeViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(int count) => View("/Pages/Shared/_Text.cshtml", $"badge {count}");
}
