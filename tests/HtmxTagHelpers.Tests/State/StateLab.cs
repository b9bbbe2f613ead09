using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A page whose button #go sends the keys a and b, and shows what has arrived.</summary>
internal static class StateLab
{
    public const string Strict = "Site:Policy=default-src 'self'";

    public static FormattableString Markup(IHtmlHelper html) =>
        $"<button id=go {html.HxGet().Url("~/reply").Target("#out").IncludeState("a", "b")}>go</button><p id=out></p>";

    public static Task<Tab> Open(Site site) => site.Lab(Markup, Echo);

    /// <summary>The last part of the path says what to do with the values of the query.</summary>
    public static object Echo(HttpContext http)
    {
        var request = http.Request;
        var action = request.RouteValues["rest"];
        foreach (var (key, value) in request.Query.Where(pair => pair.Key != "next"))
        {
            if (action is "tab" or "persistent")
            {
                http.Response.Htmx().SetState(key, value.ToString(), persistent: action is "persistent");
            }
            else if (action is "remove")
            {
                http.Response.Htmx().RemoveState(key);
            }
        }

        return action switch
        {
            "in" => SignIn(http, request.Query["name"]),
            "out" => SignIn(http, null),
            _ when request.Query["next"] is [var next] => Results.LocalRedirect(next),
            _ => $"[{request.QueryString.Value.TrimStart('?')}]",
        };
    }

    public static async Task<object> SignIn(HttpContext http, string name)
    {
        await (
            name is null
                ? http.SignOutAsync()
                : http.SignInAsync(new(new ClaimsIdentity([new(ClaimTypes.Name, name)], "Cookies")))
        );
        return "changed";
    }

    /// <summary>Sends a request of htmx whose answer is not shown.</summary>
    public static Task Ask(this Tab tab, string url) =>
        tab.Run($"htmx.ajax('GET', '{url}', {{ target: '#out', swap: 'none' }})");

    public static async Task Sends(this Tab tab, string query)
    {
        await tab.Run("void (out.textContent = '')");
        await tab.Click();
        await tab.Shows("#out", $"[{query}]");
    }
}
