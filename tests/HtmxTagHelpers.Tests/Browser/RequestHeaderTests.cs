using System.Text.Json;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class RequestHeaderTests
{
    [Theory]
    [BothVersions("plain")]
    [BothVersions("blå")]
    [BothVersions("Привет#50%+")]
    [BothVersions("%C3%A9")]
    public async Task The_handler_reads_the_same_text_from_either_version(HtmxVersion version, string text)
    {
        string[] read = null;
        await using var tab = await Site.On(version, "Htmx:Extensions:0=Prompt")
            .Lab(
                html =>
                    $"<button id='{text}' name='n{text}' {html.HxGet().Url("/reply").Target("p").Prompt("Say")}>go</button><p id='t{text}'></p>",
                http =>
                {
                    var headers = http.Request.GetHtmxHeaders();
                    read =
                    [
                        headers.Trigger,
                        headers.TriggerName,
                        headers.Target,
                        headers.Prompt,
                        headers.LocalCurrentUrl,
                    ];
                    return "done";
                }
            );
        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync($"a {text}");
        await tab.Click("button");
        await tab.Shows("p", "done");

        Assert.Equal([text, $"n{text}", $"t{text}", $"a {text}", "/Lab"], read);
        var sent = tab.Requests[0]
            .Headers.Keys.Where(name =>
                name.StartsWith("HX-", StringComparison.OrdinalIgnoreCase) && name != "HX-Script"
            );
        Assert.Empty(sent.Except(HtmxRequestHeaders.Keys.All, StringComparer.OrdinalIgnoreCase));
    }

    [Theory]
    [BothVersions]
    public async Task Elements_without_ids_give_null_and_yes_is_recognised(HtmxVersion version)
    {
        await using var tab = await Site.On(version, "Htmx:Extensions:0=Prompt")
            .Lab(
                html => $"<button {html.HxGet().Url("/reply").Prompt("Sure?")}>go</button>",
                http =>
                    http.Request.IsHtmxNonBoosted(out var headers)
                        ? JsonSerializer.Serialize(
                            new object[] { headers.Target, headers.Trigger, headers.TriggerName, headers.PromptIsYes }
                        )
                        : "no"
            );
        tab.Page.Dialog += (_, dialog) => dialog.AcceptAsync(" Yes");
        await tab.Click("button");
        await tab.Shows("button", "[null,null,null,true]");
    }
}
