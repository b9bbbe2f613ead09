namespace HtmxTagHelpers.Analyzers;

/// <summary>A name as a view writes it. Of row-@item.Id only the start is known, and of @kind-list only the end.</summary>
internal sealed class NamePattern(string written)
{
    private readonly int _code = written.IndexOf('@');

    /// <summary>Null if it is computed.</summary>
    public string? Literal => _code < 0 ? written : null;

    public string Start => _code < 0 ? written : written.Substring(0, _code);

    /// <summary>From a hyphen on, at which Razor's expression ends.</summary>
    public string End =>
        _code >= 0 && written.LastIndexOf('-') > written.LastIndexOf('@')
            ? written.Substring(written.LastIndexOf('-'))
            : "";

    public bool MayBe(string name) => _code < 0 ? name == written : name.HasPrefix(Start);
}
