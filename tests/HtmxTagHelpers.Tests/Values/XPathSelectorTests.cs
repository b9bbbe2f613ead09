using System.Xml;
using CsCheck;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

public class XPathSelectorTests
{
    private const string Path = "!xpath://p";
    private const string Needed = "Add HtmxExtension.XPath to HtmxOptions.Extensions.";

    private static readonly Dictionary<string, Func<IHtmlHelper, object>> Helpers = new()
    {
        ["Target"] = html => html.Hx().Target(Path),
        ["Select"] = html => html.Hx().Select(Path),
        ["SwapOob"] = html => html.Hx().SwapOob(selector: Path),
        ["ResponseTargets"] = html => html.Hx().ResponseTargets(ResponseTargets.AnyError(Path)),
    };

    private static readonly Dictionary<string, Action<HtmxResponseHeaders>> Answers = new()
    {
        ["Retarget"] = h => h.Retarget(Path),
        ["Reselect"] = h => h.Reselect(Path),
        ["Remove"] = h => h.Remove(Path),
    };

    public static TheoryData<string> HelperNames => [.. Helpers.Keys];

    public static TheoryData<string> AnswerNames => [.. Answers.Keys];

    private static Site WithXPath =>
        Site.On(HtmxVersion.V2, "Htmx:Extensions:0=XPath", "Site:Policy=default-src 'self'");

    [Fact]
    public void It_writes_the_form() => Assert.Equal("!xpath:../h2[1]", HxSelector.XPath("../h2[1]"));

    [Theory]
    [InlineData("//p[", "is no XPath 1.0 path")]
    [InlineData("#id", "is no XPath 1.0 path")]
    [InlineData("//p[. = $name]", "without variables and prefixes")]
    [InlineData("//svg:path", "without variables and prefixes")]
    [InlineData("//p[ends-with(., 'a')]", "is no XPath 1.0 path")]
    [InlineData("count(//p)", "gives a number")]
    [InlineData("//p = 'a'", "gives a boolean")]
    public void An_expression_that_cannot_work_throws(string expression, string cause)
    {
        var error = Assert.Throws<ArgumentException>(nameof(expression), () => HxSelector.XPath(expression));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_literal_is_its_text_and_nothing_more() =>
        Gen.String[Gen.Char["'\"a ,)]|"], 0, 12]
            .Sample(text => text.Equals(new XmlDocument().CreateNavigator().Evaluate(HxSelector.XPathLiteral(text))));

    [Theory]
    [MemberData(nameof(HelperNames))]
    public async Task A_helper_needs_the_extension(string name)
    {
        FormattableString Markup(IHtmlHelper html) => $"<b {Helpers[name](html)}></b>";
        using var without = Site.On(HtmxVersion.V2).Visit(markup: Markup);
        using var with = WithXPath.Visit(markup: Markup);

        Assert.Contains(Needed, await without.Failure("/Lab"));
        Assert.Contains(Path, (await with.Page("/Lab")).QuerySelector("b").OuterHtml);
    }

    [Theory]
    [InlineData("target")]
    [InlineData("select")]
    [InlineData("oob")]
    [InlineData("status")]
    public async Task A_tag_helper_needs_the_extension(string place)
    {
        using var without = Site.On(HtmxVersion.V2).Visit();
        using var with = WithXPath.Visit();

        Assert.Contains(Needed, await without.Failure($"/Paths/{place}"));
        Assert.Contains(Path, (await with.Page($"/Paths/{place}")).QuerySelector("b").OuterHtml);
    }

    [Theory]
    [InlineData("broken")]
    [InlineData("broken-status")]
    public async Task A_tag_helper_compiles_a_written_path(string place)
    {
        using var visitor = WithXPath.Visit();

        Assert.Matches(@"/Pages/Paths.cshtml.*'//p\[' is no XPath", await visitor.Failure($"/Paths/{place}"));
    }

    [Theory]
    [MemberData(nameof(AnswerNames))]
    public async Task A_response_needs_the_extension(string name)
    {
        using var visitor = Site.On(HtmxVersion.V2).Visit(Replies.With(Answers[name]));

        Assert.Contains(Needed, await visitor.Failure("/reply"));
    }

    [Fact]
    public async Task Where_only_css_is_read_it_is_an_error()
    {
        const string Advice = "Use a CSS selector here.";
        using var focus = WithXPath.Visit(Replies.With(h => h.Focus(Path)), html => $"<b {html.Hx().Include(Path)}>");
        using var location = WithXPath.Visit(
            Replies.With(h => h.Location(new HtmxLocation { Path = "/", Target = Path }))
        );

        Assert.Contains(Advice, await focus.Failure("/reply"));
        Assert.Contains(Advice, await focus.Failure("/Lab"));
        Assert.Contains(Advice, await location.Failure("/reply"));
    }
}
