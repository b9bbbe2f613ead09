using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Examples;

public sealed class CartViewComponent : ViewComponent
{
    public IViewComponentResult Invoke(int userId) => Content($"The cart of user {userId}");
}
