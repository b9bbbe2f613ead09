using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

public class ModelValueTests
{
    [Theory]
    [BothVersions("Rows", "1 10 2 20 3 30")]
    [BothVersions("Update", "1 10")]
    [BothVersions("Partial", "1 10")]
    [BothVersions("OwnPartial", "1 10")]
    [BothVersions("Component", "1 10")]
    [BothVersions("Insert", "42 7")]
    public async Task After_a_valid_post_the_fields_show_the_model(HtmxVersion version, string handler, string values)
    {
        Assert.Equal(values, await ValuesAfter(Safeguarded.On(version), handler, "7"));
    }

    [Theory]
    [InlineData("Insert", "seven")]
    [InlineData("Conflict", "7")]
    public async Task A_rejected_post_shows_what_was_typed(string handler, string typed)
    {
        Assert.Equal($"3 {typed}", await ValuesAfter(Safeguarded.On(HtmxVersion.V2), handler, typed));
    }

    [Theory]
    [InlineData("Htmx:Safeguards:Enabled=false")]
    [InlineData("Htmx:Safeguards:ModelValues=false")]
    public async Task Switched_off_the_posted_values_win_as_in_the_framework(string setting)
    {
        Assert.Equal("3 7 3 7 3 7", await ValuesAfter(Safeguarded.On(HtmxVersion.V2, setting), "Rows", "7"));
    }

    private static async Task<string> ValuesAfter(Site site, string handler, string quantity)
    {
        using var visitor = site.Visit();
        using var form = new FormUrlEncodedContent([new("Id", "3"), new("Quantity", quantity)]);
        var answer = await visitor.Send("POST", $"/Quantities?handler={handler}", [Visitor.Htmx], form);

        // The parser would hide the fields of an update in its template.
        var values = Regex.Matches(answer.Body, "name=\"(?:Id|Quantity)\" value=\"([^\"]*)\"");
        return string.Join(' ', values.Select(match => match.Groups[1].Value));
    }
}
