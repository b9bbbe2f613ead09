namespace HtmxTagHelpers.TestSite;

/// <summary>The ways in which the tests vary the site, from the configuration section "Site".</summary>
public sealed class SiteSettings
{
    public bool AddHtmx { get; set; } = true;

    public string PathBase { get; set; }

    public string Culture { get; set; } = "en-US";

    public bool Lowercase { get; set; }
}
