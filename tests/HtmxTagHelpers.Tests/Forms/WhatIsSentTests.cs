using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers.Tests;

/// <summary>Kept queries and upload limits beside the form's other means.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class WhatIsSentTests
{
    [Theory]
    [BothVersions("#untick", "/reply?size=5")]
    [BothVersions("#elsewhere", "/reply/other?Size=9&open=true")]
    public async Task The_kept_query_follows_the_forms_fields_and_buttons(
        HtmxVersion version,
        string button,
        string expected
    )
    {
        await using var tab = await Site.On(version).Open("/Sent?open=true&size=5", _ => "done");
        await tab[button].DispatchEventAsync("click");
        Assert.Equal(expected, (await tab.Request()).Url);
    }

    [Theory]
    [BothVersions("#sorted")]
    [BothVersions("#inside")]
    public async Task New_state_replaces_the_value_in_a_kept_query(HtmxVersion version, string button)
    {
        await using var tab = await Site.On(version).Open("/Sent?Sort=old&p=2", StateLab.Echo);
        await tab[button].DispatchEventAsync("click");
        Assert.Equal("/reply?Sort=old&p=2", (await tab.Request()).Url);

        await tab.Ask("/reply/tab?sort=new");
        await tab[button].DispatchEventAsync("click");
        Assert.Equal("/reply?p=2&sort=new", (await tab.Request(3)).Url);
    }

    [Theory]
    [BothVersions]
    public async Task A_limited_file_travels_without_enctype_and_Cancel_leaves_without_a_large_one(HtmxVersion version)
    {
        var files = new List<int>();
        await using var tab = await Site.On(version)
            .Open("/Sent", http =>
            {
                files.Add(http.Request.Form.Files.Count);
                return "done";
            });
        await tab.Choose(10);
        await tab.Click("#send");
        await tab.HasSent(1);

        await tab.Choose(101);
        await tab.Click("#cancel");
        await tab.HasSent(2);
        await tab.Has(".htmx-upload-error");

        await tab.Run("document.querySelector('[type=file]').value = ''");
        await tab.Click("#send");
        await tab.HasSent(3);
        await tab.Has(".htmx-upload-error", 0);
        Assert.Equal([1, 0, 0], files);
    }

    [Theory]
    [BothVersions]
    public async Task Cancel_leaves_an_ordinary_form_without_the_file_too(HtmxVersion version)
    {
        await using var tab = await Site.On(version)
            .Lab(
                html =>
                    $"<form method=post action=/reply enctype=multipart/form-data><input type=file name=f {html.Hx().UploadLimit("100")}><button id=go formnovalidate>cancel</button></form>",
                http => $"<p id=files>{http.Request.Form.Files.Count}</p>"
            );
        await tab.Choose(101);
        await tab.Click();
        await tab.Shows("#files", "0");
    }

    [Theory]
    [BothVersions]
    public async Task In_the_manuals_child_rows_Enter_saves_and_the_button_removes(HtmxVersion version)
    {
        await using var host = new Host<Examples.Order>([$"Version={version}"]);
        await using var tab = await Tab.Open(new(host.Address, "/Orders/Form?lines=a&lines=b&lines=c"));
        tab.Allow("status of 404");
        await tab.Click("#lines [type=button] >> nth=1");
        await tab.Has("#lines [type=button]", 2);
        await tab.Settle();
        await tab["#Lines_0_"].PressAsync("Enter");

        await Expect(tab["body"]).ToContainTextAsync("Saved a c");
    }

    [Theory]
    [InlineData("/reply", 1, 2000)]
    [InlineData("/reply", 1100, 1)]
    [InlineData("/uploads-api", 1100, 1)]
    public async Task Each_limit_of_the_form_gives_413(string url, int files, int bytes)
    {
        var site = Site.Variant("small forms", HtmxVersion.V2, services =>
            services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = 1000)
        );
        using var visitor = site.Visit(_ => "done");
        using var body = new MultipartFormDataContent("b");
        for (var i = 0; i < files; i++)
        {
            body.Add(new ByteArrayContent(new byte[bytes]), "files", "a");
        }

        Assert.Equal(413, (await visitor.Send("POST", url, [Visitor.Htmx, "HX-Upload: true"], body)).Status);
    }
}
