using Microsoft.Extensions.Hosting;

namespace HtmxTagHelpers;

/// <summary>In Development, warns once when the browser runs another htmx version than the configured one.</summary>
internal sealed class VersionCheck(HtmxApp app, IHostEnvironment environment)
{
    private int _done = environment.IsDevelopment() ? 0 : 1;

    public void Check(HttpContext http)
    {
        if (_done != 0 || !ShowsVersion(http.Request))
        {
            return;
        }

        var sent = RequestReader.For(http.Request.Headers).Version;
        if (sent != app.Options.Version && Interlocked.Exchange(ref _done, 1) == 0)
        {
            Log.VersionMismatch(Log.For(http), sent.ToString(), app.Options.Version.ToString());
        }
    }

    // Only a real browser says where it is, and a history restore does not show its version.
    private static bool ShowsVersion(HttpRequest request) =>
        request.Headers.ContainsKey(HtmxRequestHeaders.Keys.CurrentUrl) && request.Kind() != RequestKind.History;
}
