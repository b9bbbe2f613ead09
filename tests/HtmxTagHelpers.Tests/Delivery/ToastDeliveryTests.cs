using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers.Tests;

/// <summary>Toasts and state reach the tab that asked, once, in headers that a proxy takes.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class ToastDeliveryTests
{
    private static readonly string[] Ways =
    [
        "swap",
        "204",
        "error",
        "file",
        "htmx redirect",
        "followed",
        "followed to htmx redirect",
        "no htmx",
    ];

    public static TheoryData<HtmxVersion, string, string> LongCases
    {
        get
        {
            var cases = new TheoryData<HtmxVersion, string, string>();
            foreach (
                var (version, way, load) in from v in Enum.GetValues<HtmxVersion>()
                from w in Ways
                from l in new[] { "toasts", "state" }
                select (v, w, l)
            )
            {
                cases.Add(version, way, load);
            }

            return cases;
        }
    }

    [Theory]
    [BothVersions("htmx redirect")]
    [BothVersions("followed")]
    [BothVersions("no htmx")]
    public async Task Another_tabs_poll_takes_nothing_while_the_next_page_is_slow(HtmxVersion version, string way)
    {
        var (asked, polled) = (new TaskCompletionSource(), new TaskCompletionSource());
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                {
                    if (html.ViewContext.HttpContext.Request.Path == "/Lab/next")
                    {
                        asked.TrySetResult();
                        polled.Task.Wait();
                    }

                    return Form(html, way);
                },
                http =>
                    http.Request.Path == "/reply/save"
                        ? Replies.With(h => h.Toast("Saved", ToastKind.Warning).SetState("a", 1), Result(way))(http)
                        : StateLab.Echo(http)
            );
        var other = await tab.Page.Context.NewPageAsync();
        await other.GotoAsync(tab.Page.Url);

        await tab.Run("save.click()");
        await asked.Task;
        await other.EvaluateAsync("htmx.ajax('GET', '/reply', '#out')");
        polled.SetResult();

        await tab.Shows(".htmx-toast span", "Saved");
        await tab.Settle();
        await tab.Sends("a=1");
        await Expect(other.Locator(".htmx-toast")).ToHaveCountAsync(0);
    }

    [Theory]
    [MemberData(nameof(LongCases))]
    public async Task What_is_within_our_limits_passes_a_limit_of_4_KB(HtmxVersion version, string way, string load)
    {
        var random = new Random(1);
        string[] toasts =
            load == "toasts"
                ?
                [
                    random.GetString("абвгдежзийклмнопрстуфхцчшщыэюя", 399),
                    random.GetString("абвгдежзийклмнопрстуфхцчшщыэюя", 399),
                ]
                : [];
        var state = random.GetString("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789", 2800);
        var site = Site.Variant(
            "4 KB",
            version,
            services => services.AddSingleton<IStartupFilter, HeaderMeter>(),
            "Htmx:Errors:Target=#errors"
        );
        await using var tab = await site.Lab(html => Form(html, way), Answer);
        tab.AllowErrorStatuses();
        await tab.Click("#save");

        await tab.Shows(".htmx-toast:last-child span", "last");
        await Expect(tab[".htmx-toast span"]).ToHaveTextAsync([.. toasts, "last"]);
        await tab.Settle();
        await tab.Sends(load == "state" ? $"a={state[..1400]}&b={state[1400..]}" : "");
        Assert.InRange(HeaderMeter.Longest, 1, 4096);

        object Answer(HttpContext http)
        {
            if (http.Request.Path != "/reply/save")
            {
                return http.Request.Path == "/reply/on" ? HtmxResults.Redirect("/Lab/next") : StateLab.Echo(http);
            }

            Array.ForEach([.. toasts, "last"], toast => http.Response.Htmx().Toast(toast, ToastKind.Warning));
            _ = load == "state" ? http.Response.Htmx().SetState("a", state[..1400]).SetState("b", state[1400..]) : null;
            return Result(way);
        }
    }

    [Fact]
    public async Task An_event_that_nears_the_limit_is_logged()
    {
        await using var site = new Site([]);
        using var visitor = site.Visit(http =>
            Replies.With(h => h.WithTrigger("a", new string('x', int.Parse(http.Request.Query["n"], null))))(http)
        );
        await visitor.Get("/reply?n=3000", Visitor.Htmx);
        Assert.Empty(site.Warnings);

        await visitor.Get("/reply?n=3700", Visitor.Htmx);
        Assert.Contains("most of them in HX-Trigger", Assert.Single(site.Warnings));
    }

    private static FormattableString Form(Microsoft.AspNetCore.Mvc.Rendering.IHtmlHelper html, string way) =>
        $"""
            <form method=post action=/reply/save {html.Raw(
                way switch
                {
                    "no htmx" => "",
                    "followed" => "hx-boost=true",
                    _ => "hx-post=/reply/save hx-target=#errors",
                }
            )}><button id=save>save</button></form>
            <button id=go {html.HxGet().Url("/reply").Target("#out").IncludeState("a", "b")}>go</button><p id=out></p>
            """;

    private static object Result(string way) =>
        way switch
        {
            "swap" => "done",
            "204" => Results.NoContent(),
            "error" => Results.Conflict(),
            "file" => Results.File([1], fileDownloadName: "a.bin"),
            "htmx redirect" => HtmxResults.Redirect("/Lab/next"),
            "followed to htmx redirect" => Results.Redirect("/reply/on"),
            _ => Results.Redirect("/Lab/next"),
        };

    private sealed class HeaderMeter : IStartupFilter
    {
        private static readonly System.Collections.Concurrent.ConcurrentBag<int> Sizes = [];

        public static int Longest => Sizes.Max();

        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
                next(
                    app.Use(
                        async (http, rest) =>
                        {
                            await rest(http);
                            http.Response.OnCompleted(() =>
                            {
                                Sizes.Add(
                                    http.Response.Headers.Sum(header =>
                                        header.Value.Sum(value => $"{header.Key}: {value}\r\n".Length)
                                    )
                                );
                                return Task.CompletedTask;
                            });
                        }
                    )
                );
    }
}
