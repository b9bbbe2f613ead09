namespace HtmxTagHelpers.Tests;

public class UploadMarkupTests
{
    [Theory]
    [InlineData("1", "1", "1 bytes")]
    [InlineData("1500 bytes", "1500", "1,500 bytes")]
    [InlineData("20B", "20", "20 bytes")]
    [InlineData("2097152", "2097152", "2 MB")]
    [InlineData("500kb", "512000", "500 KB")]
    [InlineData(" 1.5 MB ", "1572864", "1.5 MB")]
    [InlineData("0.1KB", "102", "0.1 KB")]
    [InlineData("5GB", "5368709120", "5 GB")]
    public async Task A_limit_takes_bytes_KB_MB_and_GB(string size, string bytes, string shown)
    {
        using var visitor = Site.With().Visit(markup: html => $"<input type=file {html.Hx().UploadLimit(size)}>");
        var field = (await visitor.Page("/Lab")).QuerySelector("input");

        Assert.Equal(bytes, field.GetAttribute("data-htmx-upload-limit"));
        Assert.Equal($"{{0}} is too large. The limit is {shown}.", field.GetAttribute("data-htmx-upload-message"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("0")]
    [InlineData("-1KB")]
    [InlineData("1.5")]
    [InlineData("1,5MB")]
    [InlineData("2M")]
    [InlineData("2MiB")]
    [InlineData("MB")]
    [InlineData("1e3")]
    [InlineData("99999999999999999999999999999999GB")]
    public async Task Any_other_limit_is_an_error(string size)
    {
        using var visitor = Site.With().Visit(markup: html => $"<input type=file {html.Hx().UploadLimit(size)}>");

        Assert.Contains($"'{size}' is no upload limit", await visitor.Failure("/Lab"));
    }

    [Theory]
    [InlineData("unit", "hx-upload-limit=\"2TB\">: '2TB' is no upload limit")]
    [InlineData("no-size", "'' is no upload limit")]
    [InlineData("text-field", "Move it to an <input type=\"file\">")]
    [InlineData("form", "Move it to an <input type=\"file\">")]
    [InlineData("no-bar", "hx-upload-progress is empty")]
    public async Task A_mistake_in_a_view_names_its_cause(string mistake, string message)
    {
        using var visitor = Site.With().Visit();

        Assert.Contains(message, await visitor.Failure($"/Uploads/{mistake}"));
    }

    [Fact]
    public async Task A_bar_makes_the_request_multipart_unless_an_encoding_is_stated()
    {
        const string Plain = "application/x-www-form-urlencoded";
        using var visitor = Site.With()
            .Visit(markup: html =>
                $"<b {html.Hx().UploadProgress("#a")}></b><i {html.Hx().Encoding(Plain).UploadProgress("#a")}></i>"
            );
        var page = await visitor.Page("/Lab");

        Assert.Equal("multipart/form-data", page.QuerySelector("b").GetAttribute("hx-encoding"));
        Assert.Equal(Plain, page.QuerySelector("i").GetAttribute("hx-encoding"));
        Assert.Equal(
            "multipart/form-data",
            (await visitor.Page("/Uploads")).GetElementById("form").GetAttribute("enctype")
        );
    }
}
