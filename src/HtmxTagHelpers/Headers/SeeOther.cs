namespace HtmxTagHelpers;

/// <summary>
/// After a 302 the browser repeats a PUT, PATCH or DELETE at the new URL. After a 303 it sends a GET.
/// </summary>
internal static class SeeOther
{
    public static void Apply(HttpContext http)
    {
        var method = http.Request.Method;
        if (HttpMethods.IsPut(method) || HttpMethods.IsPatch(method) || HttpMethods.IsDelete(method))
        {
            http.Response.OnStarting(static response => UseSeeOther((HttpResponse)response), http.Response);
        }
    }

    private static Task UseSeeOther(HttpResponse response)
    {
        if (response.StatusCode == StatusCodes.Status302Found)
        {
            response.StatusCode = StatusCodes.Status303SeeOther;
        }

        return Task.CompletedTask;
    }
}
