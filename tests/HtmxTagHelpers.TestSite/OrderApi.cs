using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public static class OrderApi
{
    public static void MapOrderApi(this WebApplication app)
    {
        var orders = app.MapGroup("/api").MapGroup("/orders");
        orders.MapDelete("/{id:int}", (int id) => $"deleted {id}").WithName("deleteOrder");
        orders.MapGet("/{id:int}", [EndpointName("getOrder")] (int id) => $"order {id}");
        orders
            .MapGet("/", (int[] ids, decimal price) => FormattableString.Invariant($"{string.Join('+', ids)} {price}"))
            .WithName("findOrders");
        orders
            .MapPost("/", ([FromForm] int[] ids, [FromForm] decimal price) =>
                FormattableString.Invariant($"{string.Join('+', ids)} {price}")
            )
            .WithName("addOrders");
        orders.Map("/any", () => "any").WithName("anyVerb");
    }
}
