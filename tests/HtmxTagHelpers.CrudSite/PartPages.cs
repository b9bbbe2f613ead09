namespace HtmxTagHelpers.CrudSite;

// As the scaffolder writes them. None of them knows of htmx.
public sealed class CreateModel(Store store) : PageModel
{
    [BindProperty]
    public Part Part { get; set; } = new();

    [TempData]
    public string? Message { get; set; }

    public IActionResult OnPost()
    {
        store.Runs.Enqueue("create");
        if (!ModelState.IsValid)
        {
            return Page();
        }

        store.Add(Part);
        Message = $"{Part.Name} was created.";
        return RedirectToPage("./Index");
    }
}

public sealed class EditModel(Store store) : PageModel
{
    [BindProperty]
    public Part Part { get; set; } = new();

    public IActionResult OnGet(int? id)
    {
        if (store.Find(id) is not { } part)
        {
            return NotFound();
        }

        Part = part;
        return Page();
    }

    public IActionResult OnPost()
    {
        store.Runs.Enqueue("edit");
        return ModelState.IsValid && store.TryUpdate(Part, ModelState) ? RedirectToPage("./Index") : Page();
    }
}

public sealed class DeleteModel(Store store) : PageModel
{
    public Part? Part { get; private set; }

    public IActionResult OnGet(int? id) => (Part = store.Find(id)) is null ? NotFound() : Page();

    public IActionResult OnPost(int? id)
    {
        store.Runs.Enqueue("delete");
        store.Parts.RemoveAll(part => part.Id == id);
        return RedirectToPage("./Index");
    }
}
