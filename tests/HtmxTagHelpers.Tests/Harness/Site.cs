using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>The test site. Tests with the same settings share one; all run in one process, on both htmx versions at once.</summary>
public sealed class Site(string[] settings, Action<IServiceCollection> services = null)
    : Host<SiteSettings>(settings, services)
{
    private static readonly ConcurrentDictionary<string, Lazy<Site>> Shared = new();

    public static Site With(params string[] settings) =>
        Shared.GetOrAdd(string.Join('\n', settings), _ => new(() => new(settings))).Value;

    public static Site On(HtmxVersion version, params string[] settings) =>
        With([$"Htmx:Version={version}", .. settings]);

    /// <summary>A shared site with services of its own, which <paramref name="name"/> stands for.</summary>
    public static Site Variant(
        string name,
        HtmxVersion version,
        Action<IServiceCollection> services,
        params string[] settings
    ) =>
        Shared
            .GetOrAdd($"{name} {version} {string.Join('\n', settings)}", _ =>
                new(() => new([$"Htmx:Version={version}", .. settings], services))
            )
            .Value;

    /// <summary>Opens a document that is the given markup alone, without the layout and its scripts.</summary>
    public Task<Tab> Bare(Func<IHtmlHelper, FormattableString> markup, Func<HttpContext, object> reply = null) =>
        Open("/Bare", new Scenario { Markup = markup, Reply = reply ?? (_ => "done") });

    public Visitor Visit(Func<HttpContext, object> reply = null, Func<IHtmlHelper, FormattableString> markup = null) =>
        new(Address, Register(new() { Reply = reply, Markup = markup }));

    /// <summary>Opens a page of the site in the browser.</summary>
    public Task<Tab> Open(string path, Func<HttpContext, object> reply = null) =>
        Open(path, new Scenario { Reply = reply });

    /// <summary>Opens a page with the given markup, whose requests to /reply get the given answer.</summary>
    public Task<Tab> Lab(Func<IHtmlHelper, FormattableString> markup, Func<HttpContext, object> reply = null) =>
        Open("/Lab", new Scenario { Markup = markup, Reply = reply ?? (_ => "done") });

    /// <summary>Like <see cref="Lab"/>, below the path base /app.</summary>
    public Task<Tab> LabInApp(Func<IHtmlHelper, FormattableString> markup, Func<HttpContext, object> reply) =>
        Open("/app/Lab", new Scenario { Markup = markup, Reply = reply });

    /// <summary>The cookie that makes /reply give this answer to a client of the test's own.</summary>
    public string CookieFor(Func<HttpContext, object> reply) =>
        $"{Scenarios.Cookie}={Register(new() { Reply = reply })}";

    public Task<Tab> Open(string path, Scenario scenario, bool hasBackForwardCache = false) =>
        Tab.Open(new(Address, path), scenario, Register(scenario), hasBackForwardCache);

    public string Register(Scenario scenario) => Services.GetRequiredService<Scenarios>().Add(scenario);
}
