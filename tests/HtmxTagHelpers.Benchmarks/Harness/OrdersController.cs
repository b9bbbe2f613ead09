using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Benchmarks;

public sealed class OrdersController : ControllerBase
{
    [HttpGet]
    public IActionResult Edit(int id) => Ok(id);
}
