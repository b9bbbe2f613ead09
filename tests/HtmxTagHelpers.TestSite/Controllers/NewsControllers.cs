using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;

namespace HtmxTagHelpers.TestSite;

[Area("Admin")]
public sealed class NewsController : Controller
{
    public IActionResult Index() => PartialView();

    [HttpPost]
    public string Clear(string id) => $"admin-news id={id}";
}

/// <summary>Its namesake outside the area.</summary>
[Namesake("News")]
public sealed class PublicNewsController : Controller
{
    [HttpPost("news/clear/{id?}")]
    public string Clear(string id) => $"news id={id}";
}

[AttributeUsage(AttributeTargets.Class)]
public sealed class NamesakeAttribute(string name) : Attribute, IControllerModelConvention
{
    public void Apply(ControllerModel controller) => controller.ControllerName = name;
}
