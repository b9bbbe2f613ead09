namespace HtmxTagHelpers.Analyzers;

/// <summary>One kind of warning. docs/analyzer.md has a section for each.</summary>
internal sealed class Rule(string id, string title, DiagnosticSeverity severity = DiagnosticSeverity.Warning)
{
    public static readonly Rule UnknownTarget = new(
        "HTMX001",
        "The page, handler, controller, action or endpoint does not exist"
    );
    public static readonly Rule WrongVerb = new("HTMX002", "The target does not take this verb");
    public static readonly Rule Conflict = new("HTMX003", "The element's attributes conflict");
    public static readonly Rule Misspelled = new("HTMX004", "The attribute is misspelled");
    public static readonly Rule Swap = new("HTMX005", "The swap style or modifier is unknown");
    public static readonly Rule Json = new("HTMX006", "The value is not valid JSON");
    public static readonly Rule Culture = new("HTMX007", "The value is formatted in the current culture");
    public static readonly Rule Boolean = new("HTMX008", "A bool is not written as true or false");
    public static readonly Rule MissingImport = new("HTMX009", "The view lacks @addTagHelper");
    public static readonly Rule Version = new("HTMX010", "The project's htmx version ignores or misreads this");
    public static readonly Rule Inheritance = new("HTMX011", "htmx 4 does not inherit this attribute");
    public static readonly Rule BlankVerb = new("HTMX012", "The verb holds only white space");
    public static readonly Rule ConfigCode = new("HTMX013", "The config tag holds C# as text");
    public static readonly Rule UploadLimit = new("HTMX014", "The upload limit is no size");
    public static readonly Rule XPath = new("HTMX015", "The XPath selector cannot work");
    public static readonly Rule InlineConfirm = new("HTMX016", "htmx does not heed an inline confirm()");
    public static readonly Rule IdleOnButton = new("HTMX017", "The submit button has no request for this attribute");
    public static readonly Rule NoVerb = new("HTMX018", "The element has a target, but no verb");
    public static readonly Rule Path = new("HTMX019", "Nothing answers the hard-coded path");
    public static readonly Rule Value = new("HTMX020", "The value does not reach the handler");
    public static readonly Rule Part = new("HTMX021", "The fragment, partial view or component does not fit");
    public static readonly Rule ElementId = new("HTMX022", "The id is misspelled");
    public static readonly Rule ChecksOff = new(
        "HTMX023",
        "Start-up code switches some checks off",
        DiagnosticSeverity.Info
    );

    public static readonly Rule[] All =
    [
        UnknownTarget,
        WrongVerb,
        Conflict,
        Misspelled,
        Swap,
        Json,
        Culture,
        Boolean,
        MissingImport,
        Version,
        Inheritance,
        BlankVerb,
        ConfigCode,
        UploadLimit,
        XPath,
        InlineConfirm,
        IdleOnButton,
        NoVerb,
        Path,
        Value,
        Part,
        ElementId,
        ChecksOff,
    ];

    public string Id => id;

    public DiagnosticDescriptor Describe(Uri? helpPage) =>
        new(
            id,
            title,
            "{0}",
            "Htmx",
            severity,
            isEnabledByDefault: true,
            helpLinkUri: $"{helpPage?.AbsoluteUri ?? "docs/analyzer.md"}#{id.ToLowerInvariant()}"
        );
}
