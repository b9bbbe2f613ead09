namespace HtmxTagHelpers.Tests;

public class EndlessValueTests
{
    private static readonly Dictionary<string, Func<object>> Values = new()
    {
        ["numbers"] = Numbers,
        ["objects"] = () => Numbers().Select(number => new { number }),
        ["nested"] = () => new { inner = new[] { Numbers() } },
        ["pairs"] = () => Numbers().Select(number => KeyValuePair.Create($"k{number}", (object)null)),
        ["typed pairs"] = () => Numbers().Select(number => KeyValuePair.Create(number, number)),
    };

    public static TheoryData<string> Kinds => [.. Values.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task Each_way_to_send_values_names_the_cause(string kind)
    {
        var value = Values[kind]();
        var site = Site.On(HtmxVersion.V2);
        using var state = site.Visit(Replies.With(h => h.SetState("a", value)));
        using var trigger = site.Visit(Replies.With(h => h.WithTrigger("a", value)));
        using var vals = site.Visit(markup: html => $"<p {html.HxPost().Url("/reply").Vals(new { value })}></p>");
        using var route = site.Visit(markup: html =>
            $"<p {html.HxGet().Route("reply").RouteValues(new { value })}></p>"
        );

        foreach (
            var (visitor, url) in new[] { (state, "/reply"), (trigger, "/reply"), (vals, "/Lab"), (route, "/Lab") }
        )
        {
            Assert.Matches("HtmxException.*no end", await visitor.Failure(url));
        }
    }

    /// <summary>It throws in the end, so that a library without a limit fails the test and not the machine.</summary>
    private static IEnumerable<int> Numbers() =>
        Enumerable
            .Range(0, int.MaxValue)
            .Select(number => number < 300_000 ? number : throw new InvalidOperationException("Read on without end."));
}
