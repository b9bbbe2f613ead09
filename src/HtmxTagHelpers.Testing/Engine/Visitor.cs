namespace HtmxTagHelpers.Testing;

/// <summary>What the tabs of one client share.</summary>
internal sealed class Visitor(Connection connection)
{
    public Connection Connection => connection;

    /// <summary>The persistent state.</summary>
    public StateStore State { get; } = new();

    public bool IsStrict { get; set; }

    /// <summary>The version that the test has stated.</summary>
    public HtmxVersion? Version { get; set; }

    /// <summary>The latest page with htmx, which a direct call borrows its version and settings from.</summary>
    public LoadedPage? LatestPage { get; set; }
}
