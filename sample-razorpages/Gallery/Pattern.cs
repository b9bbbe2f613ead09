namespace Contacts;

/// <summary>One page under Pages/Patterns, and the other files that belong to it.</summary>
public sealed record Pattern(string Name, string Title, string Summary, params string[] MoreFiles)
{
    public static IReadOnlyList<Pattern> All { get; } =
    [
        new(
            "ClickToEdit",
            "Click to edit",
            "One fragment is the card or the form. Edit it in two tabs to see a conflict."
        ),
        new("LoadMore", "Load more", "The button replaces itself with the next rows and the next button."),
        new("InfiniteScroll", "Infinite scroll", "The last row loads the next ones when it comes into view."),
        new(
            "LiveSearch",
            "Live search",
            "Each pause in typing sends a request, once the one before has been answered."
        ),
        new(
            "DataTable",
            "Data table",
            "Filter, order and page are in the address, so Reload, Back and the download keep them.",
            "Data/Csv.cs"
        ),
        new(
            "InlineValidation",
            "Inline validation",
            "The server checks a field as you type. Try bakery@market.example."
        ),
        new("ChildRows", "Child rows", "Each button posts the whole form, and the server numbers the rows anew."),
        new("BulkUpdate", "Bulk update", "Two buttons send the same form to different handlers."),
        new("CascadingSelects", "Cascading selects", "One choice loads the options of the next."),
        new("Tabs", "Tabs", "The server sends the tabs with their panel, so it alone knows which is current."),
        new("LazyLoad", "Lazy load", "The page comes first. Its costly part follows, with no handler of its own."),
        new("Progress", "Progress bar", "The element polls until the server tells it to stop."),
        new("StreamedJob", "Streamed job", "One request reports each step, and leaving the page cancels the job."),
        new(
            "FileUpload",
            "File upload",
            "A bar shows the bytes leave. A file above 1 MB is refused before it is sent."
        ),
        new("ModalForm", "Modal form", "The server opens and closes a native dialog."),
        new("Confirmation", "Confirmation", "The question may hold users' text. It is shown, and never run."),
        new("ErrorTargets", "Error targets", "Each status has its place. The rest goes to the app's error target."),
        new(
            "KeptState",
            "State in the browser",
            "Choose a district and reload. The browser remembers it, and the server does not."
        ),
        new("XPath", "XPath selectors", "No element has an id. The server finds each row by the name that it shows."),
        new(
            "BoostedNavigation",
            "Boosted navigation",
            "Ordinary links swap the page without a reload, and Back works.",
            "appsettings.json"
        ),
        new(
            "MvcController",
            "MVC controller",
            "The URL and the verb come from the action's route.",
            "Pages/Shared/_Star.cshtml",
            "Controllers/StarsController.cs"
        ),
        new("MinimalApi", "Minimal API", "A named endpoint answers with a partial view.", "Endpoints.cs"),
    ];

    public string Page => $"/Patterns/{Name}";

    public IEnumerable<string> Files => MoreFiles.Prepend($"Pages{Page}.cshtml");
}
