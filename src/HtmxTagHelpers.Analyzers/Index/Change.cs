namespace HtmxTagHelpers.Analyzers;

/// <summary>What start-up code can do that the analyzer cannot follow.</summary>
internal enum Change
{
    /// <summary>Add or rename pages, handlers and actions.</summary>
    Targets,

    /// <summary>Give pages and actions other paths.</summary>
    Paths,

    /// <summary>Map endpoints with paths, verbs and names of their own.</summary>
    Endpoints,

    /// <summary>Answer a path without an endpoint.</summary>
    Middleware,

    /// <summary>Name endpoints.</summary>
    Names,

    /// <summary>Supply or bind values in other ways.</summary>
    Values,

    /// <summary>Find views in other places.</summary>
    Views,
}
