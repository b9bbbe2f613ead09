using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers.Tests;

public class PipelineTests
{
    [Theory]
    [InlineData("/account/api", "{0}Orders?a=1", "%2FOrders%3Fa%3D1")]
    [InlineData("/Private", "http://other.example/Orders", "%2F")]
    [InlineData("/Private", "{0}/other.example", "%2F")]
    public async Task The_return_url_is_local_only(string url, string current, string returnUrl)
    {
        var site = Site.With();
        using var visitor = site.Visit();
        var answer = await visitor.Get(
            url,
            Visitor.Htmx,
            $"HX-Current-URL: {current.Replace("{0}", site.Address.ToString())}"
        );

        Assert.Equal(
            (401, null, $"{site.Address}Login?ReturnUrl={returnUrl}"),
            (answer.Status, answer["Location"], answer["HX-Redirect"])
        );
    }

    [Theory]
    [InlineData("Htmx:RedirectOnSignIn=false", Visitor.Htmx)]
    [InlineData("Site:AddHtmx=true", "Accept: text/html")]
    public async Task Other_challenges_stay_redirects(string setting, string header)
    {
        using var visitor = Site.With(setting).Visit();
        Assert.Equal(302, (await visitor.Get("/Private", header)).Status);
    }

    [Theory]
    [InlineData("PUT", Visitor.Htmx, true, 303)]
    [InlineData("PATCH", Visitor.Htmx, true, 303)]
    [InlineData("POST", Visitor.Htmx, true, 302)]
    [InlineData("DELETE", "Accept: text/html", true, 302)]
    [InlineData("DELETE", Visitor.Htmx, false, 302)]
    public async Task Only_a_302_that_would_repeat_the_verb_changes(string method, string header, bool on, int status)
    {
        using var visitor = Site.With($"Htmx:SeeOtherRedirects={on}").Visit(_ => Results.Redirect("/"));
        Assert.Equal(status, (await visitor.Send(method, "/reply", header)).Status);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Authentication_may_be_added_before_or_after_or_not_at_all(bool before)
    {
        var services = new ServiceCollection().AddLogging().AddMetrics();
        Assert.Null(new ServiceCollection().AddHtmx().BuildServiceProvider().GetService<IAuthenticationService>());

        _ = before ? services.AddAuthentication().Services.AddHtmx() : services.AddHtmx().AddAuthentication().Services;
        Assert.Equal(
            "HtmxAuthenticationService",
            services.BuildServiceProvider().GetRequiredService<IAuthenticationService>().GetType().Name
        );
    }

    [Theory]
    [InlineData(200, "HX-Script: true", "Sec-Fetch-Site: same-origin")]
    [InlineData(403, "HX-Script: true", "Sec-Fetch-Site: same-site")]
    [InlineData(404)]
    public async Task The_token_endpoint_serves_our_script_only_even_where_all_needs_a_sign_in(
        int status,
        params string[] headers
    )
    {
        await using var site = new Site([], services =>
            services.AddAuthorization(options => options.FallbackPolicy = status == 404 ? null : options.DefaultPolicy)
        );
        using var visitor = site.Visit();
        var answer = await visitor.Get("/_htmx/antiforgery", headers);

        Assert.Equal((status, status == 200 ? "no-cache, no-store" : null), (answer.Status, answer["Cache-Control"]));
    }

    [Theory]
    [InlineData("Production", "500 1,5")]
    [InlineData("Development", "500 1,5 Secret")]
    public async Task The_apps_error_partial_has_its_path_base_and_culture(string environment, string text)
    {
        using var visitor = Site.With(
                $"environment={environment}",
                "Htmx:Errors:Target=#errors",
                "Htmx:Errors:Partial=_Error",
                "Site:PathBase=/app",
                "Site:Culture=de-DE"
            )
            .Visit(_ => throw new InvalidOperationException("Secret"));
        var answer = await visitor.Get("/app/reply", Visitor.Htmx, "Accept-Encoding: gzip");

        Assert.Equal((500, text), (answer.Status, answer.Document.GetElementById("own-error").TextContent.Trim()));
        Assert.Equal("/app/Verbs", answer.Document.QuerySelector("a").GetAttribute("hx-get"));
    }

    [Fact]
    public async Task An_exception_and_a_failing_error_partial_are_both_logged()
    {
        await using var site = new Site([
            "environment=Production",
            "Htmx:Errors:Target=#errors",
            "Htmx:Errors:Partial=_Failing",
        ]);
        using var visitor = site.Visit(_ => throw new InvalidOperationException("Secret"));

        Assert.Contains("Something went wrong", (await visitor.Get("/reply", Visitor.Htmx)).Body);
        Assert.Collection(
            site.Warnings,
            logged => Assert.EndsWith("Secret", logged),
            logged => Assert.EndsWith("The partial failed.", logged)
        );
        Assert.Equal("", (await visitor.Get("/reply")).Body);
    }

    [Theory]
    [InlineData("Site:AddHtmx=true")]
    [InlineData("Site:AddHtmx=false")]
    public async Task A_failed_handlers_events_and_toasts_are_dropped_without_an_error_target_too(string setting)
    {
        using var visitor = Site.With(setting)
            .Visit(http =>
            {
                http.Response.Htmx().WithTrigger("saved").Toast("Saved").Redirect("/");
                throw new InvalidOperationException();
            });
        var answer = await visitor.Get("/reply", Visitor.Htmx);

        Assert.Equal(500, answer.Status);
        Assert.DoesNotContain(answer.Headers.Keys, name =>
            name.StartsWith("HX-", StringComparison.Ordinal) || name == "Set-Cookie"
        );
    }

    [Theory]
    [InlineData(true, "page", "fragment", "boosted", "history")]
    [InlineData(false, null, null, null, null)]
    public async Task The_activity_and_the_duration_metric_are_tagged_with_the_kind(bool on, params string[] kinds)
    {
        const string Tag = "htmx.request.kind";
        await using var site = new Site([$"Htmx:Telemetry={on}"]);
        var (source, meters) = (
            site.Services.GetRequiredService<ActivitySource>(),
            site.Services.GetRequiredService<IMeterFactory>()
        );
        using var activities = new ActivityListener
        {
            ShouldListenTo = candidate => candidate == source,
            Sample = (ref _) => ActivitySamplingResult.AllData,
        };
        ActivitySource.AddActivityListener(activities);

        var measured = new ConcurrentQueue<string>();
        using var metrics = new MeterListener();
        metrics.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Name == "http.server.request.duration" && instrument.Meter.Scope == meters)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        metrics.SetMeasurementEventCallback<double>(
            (_, _, tags, _) => measured.Enqueue(tags.ToArray().FirstOrDefault(tag => tag.Key == Tag).Value as string)
        );
        metrics.Start();

        using var visitor = site.Visit(http => $"{http.Features.Get<IHttpActivityFeature>().Activity.GetTagItem(Tag)}");
        string[][] requests =
        [
            ["HX-Request-Type: chosen"],
            [Visitor.Htmx],
            [Visitor.Htmx, "HX-Boosted: true"],
            ["HX-History-Restore-Request: true"],
        ];
        foreach (var (i, headers) in requests.Index())
        {
            Assert.Equal(kinds[i] ?? "", (await visitor.Get("/reply", headers)).Body);
            await Tab.Eventually(() => measured.Count > i, "a measurement");
        }

        Assert.Equal(kinds, measured);
    }
}
