using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A page whose element #live is refreshed in place. Its requests go to /app/reply.</summary>
internal sealed class InPlacePage(HtmxVersion version, bool isSafeguarded, Func<int, string> contentOfRevision)
{
    private readonly Site _site = LiveSites.On(
        version,
        LiveSites.StrictPolicy,
        isSafeguarded ? [Safeguarded.Switch] : []
    );
    private readonly string _topic = LiveSites.NewTopic();
    private int _revision = 1;

    public async Task<Tab> Open()
    {
        var tab = await _site.LabInApp(Markup, _ => "done");
        await tab.Shows("#clock", "refresh 1");
        await tab.Settle();
        return tab;
    }

    /// <summary>Someone else saves, and the page hears of it.</summary>
    public async Task PublishRevision(Tab tab, int revision)
    {
        _revision = revision;
        await _site.Publish(_topic);
        await tab.Shows("#clock", $"refresh {revision}");
        await tab.Settle();
    }

    // One request serves both subscribers, so the clock tells of an answer that #live is held back from.
    private FormattableString Markup(IHtmlHelper html)
    {
        var revision = _revision;
        var kind = html.ViewContext.HttpContext.Request.Headers.ContainsKey("HX-Live") ? "refresh" : "load";
        return $"""
            <div id=live {html.Hx().Subscribe(_topic)}>{html.Raw(contentOfRevision(revision))}</div>
            <p id=clock {html.Hx().Subscribe(_topic)}>{kind} {revision}</p>
            """;
    }
}
