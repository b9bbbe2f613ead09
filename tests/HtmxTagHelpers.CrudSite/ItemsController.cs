namespace HtmxTagHelpers.CrudSite;

/// <summary>The same parts, as the scaffolder writes a controller.</summary>
public sealed class ItemsController(Store store) : Controller
{
    public IActionResult Index() => View(store.Parts);

    public IActionResult Create() => View(new Part());

    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Create([Bind("Name,Least,Most")] Part part)
    {
        store.Runs.Enqueue("create");
        if (!ModelState.IsValid)
        {
            return View(part);
        }

        store.Add(part);
        TempData["Message"] = $"{part.Name} was created.";
        return RedirectToAction(nameof(Index));
    }

    public IActionResult Edit(int? id) => store.Find(id) is { } part ? View(part) : NotFound();

    [HttpPost]
    [ValidateAntiForgeryToken]
    public IActionResult Edit(int id, Part part)
    {
        store.Runs.Enqueue("edit");
        if (id != part.Id)
        {
            return NotFound();
        }

        return ModelState.IsValid && store.TryUpdate(part, ModelState) ? RedirectToAction(nameof(Index)) : View(part);
    }

    public IActionResult Delete(int? id) => store.Find(id) is { } part ? View(part) : NotFound();

    [HttpPost, ActionName("Delete")]
    [ValidateAntiForgeryToken]
    public IActionResult DeleteConfirmed(int id)
    {
        store.Runs.Enqueue("delete");
        store.Parts.RemoveAll(part => part.Id == id);
        return RedirectToAction(nameof(Index));
    }
}

[ApiController]
public sealed class PartsApiController(Store store) : ControllerBase
{
    [HttpPost("/api/checked")]
    public void Post([FromForm] Part part) => store.Runs.Enqueue($"api {part.Name}");
}
