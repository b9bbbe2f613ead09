using System.Globalization;

namespace HtmxTagHelpers.Tests;

public class SwapStyleTests
{
    private static readonly Dictionary<string, SwapStyle> Spellings = new()
    {
        ["innerHTML scroll:top"] = SwapStyle.InnerHTML.ScrollTop(),
        ["scroll:#a:bottom"] = SwapStyle.Default.ScrollBottom("#a"),
        ["outerHTML swap:500ms settle:2s"] = SwapStyle
            .OuterHTML.AfterSwapDelay(TimeSpan.FromSeconds(0.5))
            .AfterSettleDelay(TimeSpan.FromSeconds(2)),
        ["none swap:1.5s settle:0ms"] = SwapStyle
            .None.AfterSwapDelay(TimeSpan.FromSeconds(1.5))
            .AfterSettleDelay(TimeSpan.Zero),
        ["beforeend show:.item:top"] = SwapStyle.BeforeEnd.ShowOnTop(".item"),
        ["afterend show:window:bottom"] = SwapStyle.AfterEnd.ShowWindowBottom(),
        ["afterbegin show:none"] = SwapStyle.AfterBegin.ShowWindowTop().ShowNone(),
        ["delete ignoreTitle:true transition:false focus-scroll:true"] = SwapStyle
            .Delete.IgnoreTitle()
            .IgnoreTransition()
            .ScrollFocus(),
        ["textContent ignoreTitle:false transition:true focus-scroll:false"] = SwapStyle
            .TextContent.IgnoreTitle()
            .IncludeTitle()
            .IncludeTransition()
            .PreserveFocus(),
        ["morph:innerHTML"] = SwapStyle.InnerMorph,
        ["multi:#a,#b"] = SwapStyle.Custom("multi:#a,#b"),
    };

    public static TheoryData<string> Texts => [.. Spellings.Keys];

    [Theory]
    [MemberData(nameof(Texts))]
    public void Is_spelled_for_htmx_2_outside_a_request(string text) => Assert.Equal(text, Spellings[text].ToString());

    [Fact]
    public void Times_ignore_the_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        Assert.Equal("swap:1.5s", SwapStyle.Default.AfterSwapDelay(TimeSpan.FromSeconds(1.5)).ToString());
    }

    [Fact]
    public void A_modifier_leaves_the_original_as_it_was()
    {
        var original = SwapStyle.InnerHTML.ScrollTop();
        Assert.Equal("innerHTML scroll:bottom", original.ScrollBottom().ToString());
        Assert.Equal("innerHTML scroll:top", original.ToString());
    }

    [Fact]
    public void Refuses_what_htmx_would_misread()
    {
        Assert.Throws<ArgumentOutOfRangeException>("time", () =>
            SwapStyle.InnerHTML.AfterSwapDelay(TimeSpan.FromTicks(-1))
        );
        Assert.Throws<ArgumentOutOfRangeException>("direction", () => SwapStyle.InnerHTML.Scroll((ScrollDirection)7));
        Assert.Throws<ArgumentException>("selector", () => SwapStyle.InnerHTML.ScrollTop(" "));
        Assert.Throws<ArgumentException>("name", () => SwapStyle.Custom("innerHTML swap:1s"));
        Assert.Contains(
            "holds a space",
            Assert.Throws<HtmxException>(() => SwapStyle.InnerHTML.ShowOnTop("#a li").ToString()).Message
        );
    }
}
