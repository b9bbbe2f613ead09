using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class ReplyController(Scenarios scenarios) : Controller
{
    [Route("reply/{**rest}", Name = "reply")]
    public async Task<object> Answer()
    {
        var scenario = scenarios.Of(HttpContext);
        var fields = Request.Query.Concat(Request.HasFormContentType ? await Request.ReadFormAsync() : []);
        scenario.Requests.Enqueue(
            new(
                Request.Method,
                Request.Path + Request.QueryString,
                Request.Headers.ToDictionary(
                    header => header.Key,
                    header => header.Value.ToString(),
                    StringComparer.OrdinalIgnoreCase
                ),
                fields.ToDictionary(field => field.Key, field => field.Value.ToString())
            )
        );

        var reply = scenario.Reply(HttpContext);
        return (reply is Task<object> later ? await later : reply) switch
        {
            null => new EmptyResult(),
            string html => Content(html, "text/html; charset=utf-8"),
            var result => result,
        };
    }

    [Route("guarded/{**rest}", Name = "guarded")]
    [ValidateAntiForgeryToken]
    public Task<object> Guarded() => Answer();
}
