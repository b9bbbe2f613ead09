namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class LostTargetTests
{
    [Theory]
    [BothVersions("closest li", 200)]
    [BothVersions("closest li", 409)]
    [BothVersions("#detail", 200)]
    [BothVersions("#kept", 200)]
    public async Task Updates_events_and_toasts_land_once_when_the_list_is_refreshed_meanwhile(
        HtmxVersion version,
        string target,
        int status
    )
    {
        var refreshed = new TaskCompletionSource();
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"<ul id=list><li><button id=go hx-get=/reply hx-target='{target}'>go</button><p id=detail></p></li></ul><ol id=log></ol><p id=kept></p>",
                Answer
            );
        tab.AllowErrorStatuses();
        await tab.Run("heard = []; document.body.addEventListener('saved', event => heard.push(event.detail.value))");
        await tab.Click();
        await tab.Request();
        await tab.Run("list.innerHTML = '<li>fresh</li>'");
        refreshed.SetResult();

        await tab.Shows("#log li", "deleted");
        await tab.Shows(".htmx-toast span", "Gone");
        await tab.Settle();
        await tab.Shows("#list", "fresh");
        Assert.Equal("7", await tab.Eval<string>("heard.join()"));

        async Task<object> Answer(HttpContext http)
        {
            await refreshed.Task;
            return Replies.With(
                h =>
                    h.Update("#log", new HtmlString("<li>deleted</li>"), SwapStyle.BeforeEnd)
                        .WithTrigger("saved", 7)
                        .Toast("Gone", ToastKind.Warning),
                "main",
                status
            )(http);
        }
    }
}
