namespace HtmxTagHelpers;

/// <summary>
/// An extension that <c>&lt;htmx-scripts /&gt;</c> loads, where the htmx version needs a file for it.
/// </summary>
public enum HtmxExtension
{
    /// <summary>Merges a response's <c>head</c> into the document's.</summary>
    Head,

    /// <summary>Fetches links before they are clicked.</summary>
    Preload,

    /// <summary>Server-sent events.</summary>
    Sse,

    /// <summary>WebSockets.</summary>
    Ws,

    /// <summary>The morphing swap styles: idiomorph in htmx 2, built into htmx 4.</summary>
    Morph,

    /// <summary><c>hx-prompt</c>: built into htmx 2.</summary>
    Prompt,

    /// <summary>Selectors that start with <c>!xpath:</c>. This one is the library's own.</summary>
    XPath,
}
