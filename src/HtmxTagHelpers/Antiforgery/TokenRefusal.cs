namespace HtmxTagHelpers;

/// <summary>What follows when the app refuses a token of our script: the next request has a new one, if one can help.</summary>
internal static class TokenRefusal
{
    public static void Report(HttpContext http)
    {
        // An error page that checks tokens says nothing about the request that led to it.
        if (http.Response.HasStarted || http.RunsErrorPage())
        {
            return;
        }

        var isOtherUser =
            ScriptHeader.UserOf(http.Request) is { } pagesUser and not UserDigest.Anonymous
            && pagesUser != UserDigest.Of(http.User);
        var advice = isOtherUser ? Words.Of(http)[Words.OtherUser] : null;

        // Sent last, because error handlers clear the headers.
        http.Response.OnStarting(() =>
        {
            TokenStamp.Renew(http);
            Advise(http, advice);
            return Task.CompletedTask;
        });
    }

    private static void Advise(HttpContext http, string? advice)
    {
        if (advice is null)
        {
            return;
        }

        // After UseStatusCodePagesWithRedirects, the script sees only the headers of the error page.
        if (http.Response.IsRedirect())
        {
            WaitingToasts.Add(http, [ResponseCommands.ToastOf(advice, ToastKind.Error)]);
        }
        else
        {
            http.Response.Headers[HxHeader.OtherUser] = "true";
        }
    }
}
