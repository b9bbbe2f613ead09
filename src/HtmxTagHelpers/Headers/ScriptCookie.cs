namespace HtmxTagHelpers;

/// <summary>A note for our script that, unlike a header, survives a redirect. It never holds a secret.</summary>
internal static class ScriptCookie
{
    public static void Append(HttpContext http, string name, string value, TimeSpan? maxAge = null) =>
        http.Response.Cookies.Append(
            name,
            value,
            new()
            {
                Path = "/",
                MaxAge = maxAge,
                SameSite = SameSiteMode.Lax,
                Secure = http.Request.IsHttps,
                IsEssential = true,
            }
        );
}
