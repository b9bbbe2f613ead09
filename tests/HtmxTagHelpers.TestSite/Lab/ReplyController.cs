using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class ReplyController(Scenarios scenarios) : Controller
{
    [Route("reply/{**rest}", Name = "reply")]
    public async Task<object> Answer() =>
        await scenarios.Of(HttpContext).Answer(Request) switch
        {
            null => new EmptyResult(),
            string html => Content(html, "text/html; charset=utf-8"),
            var result => result,
        };

    [Route("guarded/{**rest}", Name = "guarded")]
    [ValidateAntiForgeryToken]
    public Task<object> Guarded() => Answer();
}
