using HtmxTagHelpers.Testing;

namespace Contacts.Tests;

public sealed class PatternTests(ContactsApp app) : IClassFixture<ContactsApp>
{
    private readonly HtmxTestClient _client = app.CreateStrictClient();

    [Fact]
    public async Task Scrolling_to_the_end_loads_more()
    {
        var page = await _client.OpenAsync("/Patterns/InfiniteScroll");
        await page.ScrollToAsync(".scrolling .note");

        Assert.Equal(16, page.Document.QuerySelectorAll(".scrolling .contact").Length);
    }

    [Fact]
    public async Task A_job_reports_its_progress()
    {
        var page = await _client.OpenAsync("/Patterns/Progress");
        await page.ClickAsync("[hx-post]");
        var reply = await page.PollAsync();

        Assert.Contains("<progress", reply.Body);
        Assert.Matches(@"Working: \d+%|Done", page.Text("#job"));
    }

    [Fact]
    public async Task A_text_file_is_no_photo()
    {
        var page = await _client.OpenAsync("/Patterns/FileUpload");
        await page.AttachAsync("[name=file]", new HtmxFile("notes.png", "Only text"u8.ToArray()));
        await page.ClickAsync("form .primary");

        Assert.Contains("PNG", page.Text("#uploaded"));
    }
}
