using Moq;

namespace HtmxTagHelpers.Tests;

/// <summary>Requests and responses as users' unit tests make them.</summary>
public class MockedContextTests
{
    public static TheoryData<string> Contexts => ["none", "no features", "mocked features", "another response's"];

    [Fact]
    public void A_null_request_is_not_from_htmx()
    {
        HttpRequest request = null;

        Assert.All(
            [
                request.IsHtmx(),
                request.IsHtmx(out _),
                request.IsHtmxBoosted(),
                request.IsHtmxNonBoosted(),
                request.IsHtmxNonBoosted(out _),
                request.IsHtmxHistoryRestoreRequest(),
                request.WantsFragment(),
            ],
            Assert.False
        );
    }

    [Theory]
    [MemberData(nameof(Contexts))]
    public void A_request_needs_only_headers(string context)
    {
        var request = new Mock<HttpRequest>();
        request.Setup(mock => mock.HttpContext).Returns(ContextWith(context));
        request
            .Setup(mock => mock.Headers)
            .Returns(new HeaderDictionary { ["HX-Request"] = "true", ["HX-Target"] = "list" });

        Assert.True(request.Object.IsHtmx(out var headers));
        Assert.Equal(("list", false, true), (headers.Target, headers.Boosted, request.Object.WantsFragment()));
    }

    [Theory]
    [MemberData(nameof(Contexts))]
    public void A_response_needs_only_headers(string context)
    {
        var headers = new HeaderDictionary();
        var response = new Mock<HttpResponse>();
        response.Setup(mock => mock.HttpContext).Returns(ContextWith(context));
        response.Setup(mock => mock.Headers).Returns(headers);

        response.Object.Htmx(h => h.PushUrl("~/a").WithTrigger("one").WithVary());
        response.Object.Htmx().WithTrigger("two", new { id = 1 });
        response.Object.StopPolling();

        Assert.Equal(
            ("/a", """{"one":{},"two":{"id":1}}"""),
            ($"{headers["HX-Push-Url"]}", $"{headers["HX-Trigger"]}")
        );
        Assert.Contains("HX-Request", $"{headers["Vary"]}");
        response.VerifySet(mock => mock.StatusCode = 286);
    }

    [Fact]
    public void Push_is_PushUrl()
    {
#pragma warning disable CS0618 // The alias is obsolete from the start.
        Assert.Equal("/a", new DefaultHttpContext().Response.Htmx().Push("/a").Current.PushUrl);
#pragma warning restore CS0618
    }

    private static HttpContext ContextWith(string context) =>
        context switch
        {
            "none" => null,
            "no features" => Mock.Of<HttpContext>(http => http.Features == null),
            "mocked features" => new Mock<HttpContext> { DefaultValue = DefaultValue.Mock }.Object,
            _ => new DefaultHttpContext(),
        };
}
