using System.Net;
using HtmxTagHelpers.Testing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

public sealed class DirectCallTests
{
    [Theory]
    [BothVersions]
    public async Task A_named_endpoint_gets_its_verb_its_values_and_a_token(HtmxVersion version)
    {
        var values = new
        {
            id = 7,
            price = 1.5m,
            tags = new[] { "a", "b" },
            photo = new HtmxFile("a.png", new byte[3]),
        };

        var reply = await ClientOn(version).CallAsync("savePrice", values);
        Assert.Equal((HttpStatusCode.OK, "PUT 7 1.5 a,b 3"), (reply.StatusCode, reply.Body));
    }

    [Theory]
    [BothVersions]
    public async Task A_token_is_renewed_after_signing_in(HtmxVersion version)
    {
        var client = ClientOn(version);
        await client.OpenAsync("/Login");

        Assert.Equal(
            "tester",
            (
                await client.CallAsync("/account/in", new { name = "tester", next = "/account/name" }, HttpMethod.Post)
            ).Body
        );
        Assert.Equal(
            "nobody",
            (await client.CallAsync("/account/out", new { next = "/account/name" }, HttpMethod.Post)).Body
        );
    }

    [Theory]
    [InlineData("savePrise", null, "no endpoint, page or action 'savePrise'")]
    [InlineData("savePrice", "GET", "does not accept GET, only PUT")]
    [InlineData("savePrice", null, "do not fit the route '/prices/{id:int}'")]
    [InlineData("Reply.Answer", null, "Give CallAsync the method")]
    [InlineData("/Login", null, "The handler 'Lost' of '/Login' does not exist")]
    public async Task A_wrong_target_says_what_would_be_right(string target, string method, string message)
    {
        var values = new { id = "x", handler = target == "/Login" ? "Lost" : null };

        var error = await Assert.ThrowsAsync<HtmxTestException>(() =>
            ClientOn(HtmxVersion.V2).CallAsync(target, values, method is null ? null : new(method))
        );
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public async Task A_plain_HttpClient_calls_URLs_only()
    {
        var client = Lab.Client(Site.On(HtmxVersion.V2), "", http =>
            http.Request.Form["order.Lines[0].Name"].ToString()
        );

        var reply = await client.CallAsync(
            "/guarded",
            new { order = new { Lines = new[] { new { Name = "first" } } } },
            HttpMethod.Post
        );
        var error = await Assert.ThrowsAsync<HtmxTestException>(() => client.CallAsync("guarded"));
        Assert.Equal("first", reply.Body);
        Assert.Contains("CreateHtmxClient()", error.Message);
    }

    private static HtmxTestClient ClientOn(HtmxVersion version) =>
        Site.Variant(nameof(DirectCallTests), version, services =>
                services.AddSingleton<Action<IEndpointRouteBuilder>>(Map)
            )
            .CreateHtmxClient();

    private static void Map(IEndpointRouteBuilder app) =>
        app.MapPut("/prices/{id:int}", (HttpRequest request, int id, [FromForm] decimal price, IFormFile photo) =>
                FormattableString.Invariant($"{request.Method} {id} {price} {request.Form["tags"]} {photo.Length}")
            )
            .WithName("savePrice")
            .RequireHtmx();
}
