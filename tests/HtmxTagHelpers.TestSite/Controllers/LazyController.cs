using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class LazyController : Controller
{
    private const string Name = "/Views/Parts/Lazy.cshtml";

    [HttpPost]
    public IActionResult Save() => View(Name);

    public IActionResult AnyVerb() => View(Name);

    public IActionResult Edit() => View(Name);

    [HttpPost]
    public IActionResult Edit(int id) => View(Name, id);
}
