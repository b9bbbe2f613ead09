using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>This project's pages with the library's files, for a browser.</summary>
internal static class BrowserApp
{
    public static async Task<WebApplication> StartAsync(Action<HtmxOptions> options = null)
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0").UseStaticWebAssets();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.Configure<FormOptions>(forms => forms.ValueCountLimit = int.MaxValue);
        builder.Services.AddHtmx(options).AddRazorPages();

        var app = builder.Build();
        app.UseStaticFiles(
            new StaticFileOptions
            {
                OnPrepareResponse = file => file.Context.Response.Headers.CacheControl = "max-age=3600",
            }
        );
        app.MapRazorPages();
        await app.StartAsync();
        return app;
    }
}
