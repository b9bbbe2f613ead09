using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

public class FormAttributeTests
{
    [Theory]
    [InlineData("/Parts", "hx-dialog")]
    [InlineData("/Parts/Create", "hx-validate-fields")]
    public async Task Without_AddHtmx_an_attribute_says_so(string page, string attribute)
    {
        using var visitor = new Crud(HtmxVersion.V2, false, "AddHtmx=false").Visit();

        Assert.Matches($"{attribute} needs .*AddHtmx", await visitor.Failure(page));
    }

    [Fact]
    public async Task Without_AddHtmx_the_question_and_the_command_say_so()
    {
        using var visitor = Site.With("Site:AddHtmx=false")
            .Visit(http => http.Response.Htmx().CloseDialog(), html => $"<form {html.Hx().ConfirmLeave()}></form>");

        Assert.Matches("hx-confirm-leave needs .*AddHtmx", await visitor.Failure("/Bare"));
        Assert.Matches(@"CloseDialog\(\) with no selector needs .*AddHtmx", await visitor.Failure("/reply"));
    }

    [Fact]
    public async Task The_html_helpers_write_what_the_attributes_do_and_a_question_stays_text()
    {
        static FormattableString Markup(IHtmlHelper html) =>
            $"<form {html.Hx().ValidateFields().ConfirmLeave("\"><b>Sure?")}></form>";
        using var visitor = Site.With().Visit(markup: Markup);

        var form = (await visitor.Page("/Bare")).QuerySelector("form[data-htmx-validate-fields]");

        Assert.Equal("\"><b>Sure?", form.GetAttribute("data-htmx-confirm-leave"));
    }

    [Fact]
    public async Task A_dialogs_link_with_a_verb_is_refused()
    {
        using var visitor = Site.With().Visit(markup: html => $"<a {html.HxGet().Url("/a").Dialog()}></a>");

        Assert.Contains("Remove the verb", await visitor.Failure("/Bare"));
    }

    [Theory]
    [InlineData("/Parts/Create")]
    [InlineData("/Items/Create")]
    public async Task A_dialogs_answer_has_no_layout_and_is_never_stored(string page)
    {
        using var visitor = new Crud(HtmxVersion.V2).Visit();

        var answer = await visitor.Get(page, Visitor.Htmx, "HX-Dialog: page");

        Assert.StartsWith("<h1>Create</h1>", answer.Body.TrimStart());
        Assert.Equal("no-store", answer["Cache-Control"]);
        Assert.Contains("HX-Dialog", answer["Vary"]);
    }
}
