using AngleSharp.Html.Parser;
using CsCheck;

namespace HtmxTagHelpers.Tests;

/// <summary>Values and headers that are written directly, or reused from an earlier row, are what merging gives.</summary>
public class SameJsonTests
{
    private static readonly Gen<(string, string)[]> Values = Entries(
        ["a", "A", "é", "É", "<b>", "\"", "Token"],
        Gen.String[0, 4]
    );

    private static readonly Gen<(string, string)[]> Headers = Entries(
        ["X-A", "x-a", "X-B", "requestverificationtoken", "a'&"],
        Gen.OneOf<string>(["", "1", "X-A", "<'\"&\\>", "RequestVerificationToken"])
    );

    [Theory]
    [BothVersions]
    public async Task Any_row_has_the_json_of_the_general_path(HtmxVersion version)
    {
        List<(string Direct, string Merged)> rows = [];
        using var visitor = Site.On(version)
            .Visit(markup: html =>
            {
                foreach (var (values, headers) in Gen.Select(Values, Headers).Take(2000))
                {
                    var set = html.HxPost().Url("/reply").Val("first", 1).Header("X-A", "1");
                    set = values.Aggregate(set, (earlier, value) => earlier.Val(value.Item1, value.Item2));
                    set = headers.Aggregate(set, (earlier, header) => earlier.Header(header.Item1, header.Item2));

                    // A written attribute has to be parsed, so it takes the general path.
                    rows.Add((JsonOf(set), JsonOf(set.Attribute("hx-vals", "{}").Attribute("hx-headers", "{}"))));
                }

                return $"";
            });
        await visitor.Page("/Lab");

        Assert.Equal(2000, rows.Count);
        Assert.All(rows, row => Assert.Equal(row.Merged, row.Direct));
    }

    private static Gen<(string, string)[]> Entries(string[] names, Gen<string> texts) =>
        Gen.Select(Gen.OneOf<string>([.. names]), texts).Array[0, 3];

    private static string JsonOf(HtmxAttributes set)
    {
        var element = new HtmlParser().ParseDocument($"<b {set}>").QuerySelector("b");
        return $"{element.GetAttribute("hx-vals")} {element.GetAttribute("hx-headers")}";
    }
}
