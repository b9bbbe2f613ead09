using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;

namespace HtmxTagHelpers.Tests;

/// <summary>The test site with the hub, a path base, a strict policy, and compression for any text.</summary>
internal static class LiveSites
{
    public const string StrictPolicy = "default-src 'self'";

    public static Site On(HtmxVersion version, string policy = StrictPolicy, params string[] settings) =>
        Site.Variant(
            "live",
            version,
            AddServices,
            [
                "environment=Production",
                "Site:PathBase=/app",
                $"Site:Policy={policy}",
                "Htmx:Errors:Target=#errors",
                "Htmx:Extensions:0=Sse",
                .. settings,
            ]
        );

    /// <summary>No other test publishes it.</summary>
    public static string NewTopic() => $"Zoë's \"{Guid.NewGuid():N}\", <b>";

    public static Task Publish(this Site site, string topic) =>
        site.Services.GetRequiredService<IHtmxPublisher>().PublishAsync(topic);

    public static HubSpy Hub(this Site site) => site.Services.GetRequiredService<HubSpy>();

    public static Task SetHidden(this Tab tab, bool isHidden) =>
        tab.Run(
            $$"""
            Object.defineProperty(document, 'hidden', { value: {{(isHidden ? "true" : "false")}}, configurable: true });
            document.dispatchEvent(new Event('visibilitychange'))
            """
        );

    public static string Text(IHtmlContent content)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, System.Text.Encodings.Web.HtmlEncoder.Default);
        return writer.ToString();
    }

    public static HtmxResult StreamOf(params Action<HtmxResponseHeaders>[] messages) =>
        HtmxResults.Stream(
            async (stream, _) =>
            {
                foreach (var message in messages)
                {
                    await stream.SendAsync(message);
                }
            }
        );

    private static void AddServices(IServiceCollection services)
    {
        var spy = new HubSpy();
        services.AddHtmxLive();
        services.AddSingleton(spy).Configure<HubOptions>(hubs => hubs.AddFilter(spy));
        services.Configure<ResponseCompressionOptions>(compression => compression.MimeTypes = ["text/*"]);
        services.AddSingleton<Action<IEndpointRouteBuilder>>(app =>
        {
            app.MapHtmxLive();
            app.MapGet("/streamed", () =>
                    HtmxResults.Stream(
                        (stream, _) => stream.SendAsync(h => h.Update("#out", "_Text", Guid.NewGuid().ToString()))
                    )
                )
                .CacheOutput(cache => cache.AddPolicy<CacheEverything>(), excludeDefaultPolicy: true);
        });
    }
}
