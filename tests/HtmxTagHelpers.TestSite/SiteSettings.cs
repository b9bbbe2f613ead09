namespace HtmxTagHelpers.TestSite;

/// <summary>The ways in which the tests vary the site, from the configuration section "Site".</summary>
public sealed class SiteSettings
{
    public bool AddHtmx { get; set; } = true;

    public string PathBase { get; set; }

    public string Culture { get; set; } = "en-US";

    public bool Lowercase { get; set; }

    public bool ServeNodeModules { get; set; }

    public bool Live { get; set; }

    /// <summary>The app's own error handling: "pages", "handler" or none.</summary>
    public string Errors { get; set; }

    /// <summary>A content security policy; "abc" is the nonce.</summary>
    public string Policy { get; set; }

    /// <summary>The address of an OAuth provider to sign in with, instead of the login page.</summary>
    public string Provider { get; set; }
}
