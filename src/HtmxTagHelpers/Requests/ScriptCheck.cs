namespace HtmxTagHelpers;

/// <summary>Tells when a feature needs our script, and the page that sent the request does not run it.</summary>
internal static class ScriptCheck
{
    // A warning and no exception, so that an app's own tests can send bare htmx requests.
    public static void WarnIfMissing(HttpContext http, string feature)
    {
        if (http.Request.FromHtmx() && !http.Request.RunsScript())
        {
            Log.ScriptMissing(Log.For(http), feature);
        }
    }
}
