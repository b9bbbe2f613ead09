using Microsoft.AspNetCore.Mvc.ActionConstraints;

namespace HtmxTagHelpers;

/// <summary>
/// Keeps an action, page, page handler or minimal API endpoint for htmx requests. Others go to another action or
/// endpoint
/// of the same route, or get 404; so do boosted links and history restores, which need a whole page.
/// It is no authorization: any client can send the headers. Outside controllers it needs <c>AddHtmx()</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class HtmxRequestAttribute : Attribute, IActionConstraint
{
    /// <summary>Only requests whose target has this id.</summary>
    public string? Target { get; set; }

    /// <summary>Only requests from the element with this id.</summary>
    public string? Trigger { get; set; }

    // MVC tries lower orders first, so the more specific action wins.
    int IActionConstraint.Order => -Specificity;

    internal int Specificity => 1 + (Target is null ? 0 : 1) + (Trigger is null ? 0 : 1);

    bool IActionConstraint.Accept(ActionConstraintContext context) => Accepts(context.RouteContext.HttpContext.Request);

    internal bool Accepts(HttpRequest request)
    {
        var http = request.HttpContext;
        VaryHeader.Add(http, RequestKinds.Headers);
        VaryHeader.Add(http, Target is null ? [] : [HtmxRequestHeaders.Keys.Target]);
        VaryHeader.Add(http, Trigger is null ? [] : [HtmxRequestHeaders.Keys.Trigger, HtmxRequestHeaders.Keys.Source]);

        var headers = request.GetHtmxHeaders();
        return request.FromHtmx()
            && !request.IsNavigation()
            && (Target is null || Target.TrimStart('#') == headers.Target)
            && (Trigger is null || Trigger.TrimStart('#') == headers.Trigger);
    }
}
