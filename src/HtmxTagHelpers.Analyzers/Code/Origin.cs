namespace HtmxTagHelpers.Analyzers;

/// <summary>The page or action that is running when a link is made. Routing fills in from it what a link leaves out.</summary>
internal sealed class Origin
{
    /// <summary>That of a partial, a layout or a service.</summary>
    public static readonly Origin Unknown = new(page: null);

    public Origin(Page? page) => Page = page;

    public Origin(Controller controller, string? action) => (Controller, Action) = (controller, action);

    public Page? Page { get; }

    public Controller? Controller { get; }

    public string? Action { get; }

    /// <summary>Empty outside areas; null if it is not known.</summary>
    public string? Area => Page?.Area ?? Controller?.Area;
}
