using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A page whose element #live is refreshed in place. Its requests go to /app/reply.</summary>
internal sealed class InPlacePage(Site site, Func<IHtmlHelper, int, string> contentOfRevision)
{
    private readonly string _topic = LiveSites.NewTopic();
    private int _revision = 1;

    public InPlacePage(HtmxVersion version, bool isSafeguarded, Func<int, string> contentOfRevision)
        : this(
            LiveSites.On(version, LiveSites.StrictPolicy, isSafeguarded ? [Safeguarded.Switch] : []),
            (_, revision) => contentOfRevision(revision)
        ) { }

    /// <summary>Markup that is in no subscriber.</summary>
    public string Beside { get; init; } = "";

    public Func<HttpContext, object> Reply { get; init; } = _ => "done";

    public async Task<Tab> Open()
    {
        var tab = await site.LabInApp(Markup, Reply);
        await tab.Shows("#clock", "refresh 1");
        await tab.Settle();
        return tab;
    }

    /// <summary>Someone else saves, and the page hears of it.</summary>
    public async Task PublishRevision(Tab tab, int revision)
    {
        await Publish(revision);
        await tab.Shows("#clock", $"refresh {revision}");
        await tab.Settle();
    }

    /// <summary>Someone else saves. This does not wait for the page.</summary>
    public Task Publish(int revision)
    {
        _revision = revision;
        return site.Publish(_topic);
    }

    // One request serves both subscribers, so the clock tells of an answer that #live is held back from.
    private FormattableString Markup(IHtmlHelper html)
    {
        var revision = _revision;
        var kind = html.ViewContext.HttpContext.Request.Headers.ContainsKey("HX-Live") ? "refresh" : "load";
        return $"""
            <div id=live {html.Hx().Subscribe(_topic)}>{html.Raw(contentOfRevision(html, revision))}</div>
            <p id=clock {html.Hx().Subscribe(_topic)}>{kind} {revision}</p>{html.Raw(Beside)}
            """;
    }
}
