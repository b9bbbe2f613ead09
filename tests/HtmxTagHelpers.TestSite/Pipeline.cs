namespace HtmxTagHelpers.TestSite;

/// <summary>A test's own middleware and endpoints, in place of the site's.</summary>
public delegate void OwnPipeline(WebApplication app);

public static class Pipeline
{
    public static void UseErrorHandling(this WebApplication app, SiteSettings site)
    {
        if (site.Errors == "pages")
        {
            app.UseExceptionHandler("/Error");
            app.UseStatusCodePagesWithReExecute("/Error");
        }
        else if (site.Errors == "handler")
        {
            app.UseExceptionHandler(
                new ExceptionHandlerOptions
                {
                    ExceptionHandler = http =>
                    {
                        ErrorReport.Queue(http.Response);
                        return Task.CompletedTask;
                    },
                }
            );
        }
    }

    public static void UsePolicy(this WebApplication app, SiteSettings site) =>
        app.Use(
            (http, next) =>
            {
                http.Response.Headers.ContentSecurityPolicy = site.Policy;
                return next(http);
            }
        );
}

public static class ErrorReport
{
    public static void Queue(HttpResponse response) =>
        response.Htmx().Toast("from the error handler", ToastKind.Error).Update("#report", "_Text", "reported");
}
