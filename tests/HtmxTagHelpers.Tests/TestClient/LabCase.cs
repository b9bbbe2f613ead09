using System.Net;
using System.Runtime.CompilerServices;
using HtmxTagHelpers.Testing;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A page, the answer to its requests to /reply, and what a user does there.</summary>
internal sealed record LabCase(
    string Name,
    Func<IHtmlHelper, FormattableString> Markup,
    Func<HttpContext, object> Reply,
    params Step[] Steps
)
{
    private const string Places = """<div id="box"><div id="out"><i>old</i></div></div><div id="side">side</div>""";

    /// <summary>Whether the app's exception is to be seen in the page, and not thrown in the test.</summary>
    public bool ShowsErrorPages { get; init; }

    /// <summary>The case's markup, and then places for responses.</summary>
    public FormattableString Page(IHtmlHelper html)
    {
        var own = Markup(html);
        return FormattableStringFactory.Create(own.Format + Places, own.GetArguments());
    }

    /// <summary>/reply/next is for the requests that follow from the first.</summary>
    public object Answer(HttpContext http) => http.Request.Path == "/reply/next" ? "<b>next</b>" : Reply(http);

    /// <summary>A client over a plain HttpClient, whose handler keeps the cookies.</summary>
    public HtmxTestClient ClientOn(Site site)
    {
        var cookies = new CookieContainer();
        var id = site.Services.GetRequiredService<Scenarios>().Add(new() { Markup = Page, Reply = Answer });
        cookies.Add(site.Address, new Cookie(Scenarios.Cookie, id));
        return new(
            new(
                new SocketsHttpHandler
                {
                    CookieContainer = cookies,
                    PooledConnectionIdleTimeout = TimeSpan.FromSeconds(1),
                }
            )
            {
                BaseAddress = site.Address,
            }
        )
        {
            ThrowsServerExceptions = !ShowsErrorPages,
        };
    }
}
