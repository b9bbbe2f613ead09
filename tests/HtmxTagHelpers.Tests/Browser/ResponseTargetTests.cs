using System.Globalization;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class ResponseTargetTests
{
    /// <summary>Answers /reply/404 with that status, and the status as its text.</summary>
    public static object StatusFromPath(HttpContext http)
    {
        var status = (string)http.Request.RouteValues["rest"];
        http.Response.StatusCode = int.Parse(status, CultureInfo.InvariantCulture);
        return status;
    }

    [Theory]
    [BothVersions("Htmx:UseDataPrefix=false")]
    [BothVersions("Htmx:UseDataPrefix=true")]
    [BothVersions("Htmx:Client:ImplicitInheritance=true")]
    public async Task Each_status_lands_in_the_most_specific_target_of_a_container(HtmxVersion version, string setting)
    {
        var targets = ResponseTargets
            .Any("#any")
            .AnyError("#error")
            .ClientError("#client")
            .Status("40*", "#forty")
            .Status(404, "#missing");
        await using var tab = await Site.On(version, setting)
            .Lab(
                _ =>
                    $"<div {targets}><button id=go></button></div><p id=main></p><p id=any></p><p id=error></p><p id=client></p><p id=forty></p><p id=missing></p>",
                StatusFromPath
            );
        tab.AllowErrorStatuses();

        foreach (
            var (status, target) in new[]
            {
                (404, "missing"),
                (403, "forty"),
                (422, "client"),
                (500, "error"),
                (201, "any"),
                (200, "main"),
            }
        )
        {
            await tab.Run($"htmx.ajax('GET', '/reply/{status}', {{ source: '#go', target: '#main' }})");
            await tab.Shows($"#{target}", $"{status}");
            await tab.Shows("#main", status == 200 ? "200" : "");
        }
    }

    [Theory]
    [BothVersions("this", "#box")]
    [BothVersions("closest section", "section")]
    [BothVersions("find i", "#go i")]
    [BothVersions("next p", "#after")]
    [BothVersions("previous p", "#before")]
    [BothVersions("next", "#after")]
    [BothVersions("section [title='a \"b\"']", "#after")]
    public async Task Every_selector_form_works(HtmxVersion version, string selector, string target)
    {
        await using var tab = await Site.On(version)
            .Lab(
                _ =>
                    $"""
                        <section>s<div id=box {ResponseTargets.ServerError(selector)}>b
                        <p id=before></p><button id=go hx-get=/reply/500>go<i></i></button><p id=after title='a "b"'></p>
                        </div></section>
                        """,
                StatusFromPath
            );
        tab.AllowErrorStatuses();
        await tab.Click();
        await tab.Shows(target, "500");
    }

    [Theory]
    [BothVersions]
    public async Task Written_targets_and_the_tag_helper_attribute_work(HtmxVersion version)
    {
        await using var tab = await Site.On(version).Open("/Targets", StatusFromPath);
        tab.AllowErrorStatuses();

        foreach (
            var (button, target, status) in new[]
            {
                ("#fail", "#server", "503"),
                ("#refuse", "#client", "409"),
                ("#own", "#missing", "404"),
            }
        )
        {
            await tab.Click(button);
            await tab.Shows(target, status);
        }
    }
}
