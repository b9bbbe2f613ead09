using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.TestHost;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>This project's pages on an in-memory server.</summary>
internal sealed class BenchmarkSite(WebApplication app) : IAsyncDisposable
{
    public HttpClient Client { get; } = app.GetTestClient();

    public static async Task<BenchmarkSite> Start(bool tokenOnElements)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = typeof(Rendering).Assembly.GetName().Name });
        builder.Logging.ClearProviders();
        builder.WebHost.UseTestServer();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddRazorPages();
        builder.Services.AddHtmx(options => options.Antiforgery.OnElements = tokenOnElements);
        var app = builder.Build();
        app.MapRazorPages();
        await app.StartAsync();
        return new(app);
    }

    public async Task Drain(string url)
    {
        await using var body = await Client.GetStreamAsync(url);
        await body.CopyToAsync(Stream.Null);
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
