using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

/// <summary>Overloads between which routing chooses by a link's values.</summary>
public sealed class TagsController : Controller
{
    [HttpDelete("tags")]
    public string Delete() => "all tags";

    [HttpDelete("tags/{name}")]
    public string Delete(string name) => $"the tag {name}";

    [HttpGet]
    public string Edit() => "form";

    [HttpPost("api/tags/{id}")]
    public string Edit(int id) => $"saved {id}";

    [HttpPost]
    public string Save(int id) => $"saved {id}";
}
