using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.Examples;

public sealed class StatsViewComponent : ViewComponent
{
    public string Invoke() => "Stats";
}
