using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers.Tests;

public class LiveServerTests
{
    private const string Live = "HX-Live: true";
    private const string Script = "HX-Script: true";

    [Fact]
    public async Task A_progress_sends_its_latest_value_and_never_throws()
    {
        IProgress<int> progress = null;
        using var visitor = LiveSites
            .On(HtmxVersion.V2)
            .Visit(_ =>
                HtmxResults.Stream(
                    (stream, _) =>
                    {
                        progress = stream.CreateProgress<int>((h, n) => h.UpdateText("#done", $"{n}%"));
                        Parallel.For(0, 1000, n => progress.Report(n));
                        progress.Report(-1);
                        return stream.SendAsync(h => h.UpdateText("#done", "finished"));
                    }
                )
            );

        var answer = await visitor.Get("/app/reply", Visitor.Htmx, Script);

        Assert.Matches("(?s)-1%[^%]*finished", answer.Body);
        Assert.Null(Record.Exception(() => progress.Report(5)));
    }

    [Fact]
    public async Task A_mistake_in_a_progress_is_logged()
    {
        var site = Site.Variant("progress", HtmxVersion.V2, _ => { });
        bool IsLogged() => site.Warnings.Any(warning => warning.Contains("progress could not be sent"));
        using var visitor = site.Visit(_ =>
            HtmxResults.Stream(
                (stream, _) =>
                {
                    stream.CreateProgress<int>((h, _) => h.PushUrl("/no")).Report(1);
                    return Tab.Eventually(IsLogged, "a warning");
                }
            )
        );

        await visitor.Get("/reply", Visitor.Htmx, Script);

        Assert.True(IsLogged());
    }

    [Fact]
    public async Task A_refresh_leaves_no_toast_for_another_page()
    {
        using var visitor = LiveSites
            .On(HtmxVersion.V2)
            .Visit(Replies.With(h => h.Toast("For the next page"), Results.Redirect("/app/Lab")));

        Assert.DoesNotContain("htmx-toasts", (await visitor.Get("/app/reply", Live))["Set-Cookie"] ?? "");
        Assert.Contains("htmx-toasts", (await visitor.Get("/app/reply"))["Set-Cookie"]);
    }

    [Fact]
    public async Task A_refresh_takes_no_toast_that_waits_for_another_page()
    {
        // The server hands over toasts of this length, where the script reads short ones itself.
        var text = new string('€', 400);
        using var visitor = LiveSites
            .On(HtmxVersion.V2)
            .Visit(Replies.With(h => h.Toast(text).Toast(text), Results.Redirect("/app/Lab")));
        Assert.StartsWith("htmx-toasts=z.", (await visitor.Get("/app/reply"))["Set-Cookie"]);

        const string page = "/app/Subscribed?case=in-place";
        Assert.DoesNotContain("htmx-toasts", (await visitor.Get(page, Live))["Set-Cookie"] ?? "");
        Assert.Contains("htmx-toasts=;", (await visitor.Get(page))["Set-Cookie"]);
    }

    [Fact]
    public async Task A_page_that_answers_a_post_is_not_refreshed()
    {
        using var visitor = LiveSites.On(HtmxVersion.V2).Visit();
        const string Url = "/app/Subscribed?case=in-place";

        Assert.NotNull((await visitor.Page(Url)).QuerySelector("#rows[data-htmx-refresh]"));
        Assert.NotNull((await visitor.Post(Url)).Document.QuerySelector("#rows:not([data-htmx-refresh])"));
    }

    [Fact]
    public async Task The_output_cache_is_named_with_its_fix()
    {
        var site = Site.Variant("cached refresh", HtmxVersion.V2, services =>
            Map(services, app => app.MapGet("/kept", () => "old").CacheOutput())
        );
        using var visitor = site.Visit();

        await visitor.Get("/kept", Live);
        Assert.Empty(site.Warnings);
        await visitor.Get("/kept", Live);

        Assert.Contains("Evict the entry", Assert.Single(site.Warnings));
    }

    [Fact]
    public async Task A_fallback_policy_that_closes_the_hub_is_named_with_its_fix()
    {
        var site = Site.Variant("closed hub", HtmxVersion.V2, services =>
        {
            services.AddHtmxLive();
            services
                .AddAuthorizationBuilder()
                .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
            Map(services, app => app.MapHtmxLive());
        });
        using var visitor = site.Visit();

        await visitor.Page("/Subscribed?case=in-place");

        Assert.Contains("AllowAnonymous()", Assert.Single(site.Warnings));
        Assert.NotEqual(200, (await visitor.Post("/_htmx/live/negotiate")).Status);
    }

    [Fact]
    public void The_hub_keeps_its_clients_pace_and_the_apps_hubs_theirs()
    {
        var services = new ServiceCollection().AddLogging();
        services.AddSignalR(hubs => hubs.KeepAliveInterval = TimeSpan.FromSeconds(60));
        services.AddHtmxLive();
        using var provider = services.BuildServiceProvider();
        var hub = typeof(IHtmxPublisher).Assembly.GetType("HtmxTagHelpers.HtmxLiveHub");
        var ours =
            (IOptions<HubOptions>)
                provider.GetRequiredService(
                    typeof(IOptions<>).MakeGenericType(typeof(HubOptions<>).MakeGenericType(hub))
                );

        Assert.Equal(15, ours.Value.KeepAliveInterval.Value.TotalSeconds);
        Assert.Equal(
            60,
            provider.GetRequiredService<IOptions<HubOptions>>().Value.KeepAliveInterval.Value.TotalSeconds
        );
    }

    private static void Map(IServiceCollection services, Action<IEndpointRouteBuilder> map) =>
        services.AddSingleton(map);
}
