using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;

namespace HtmxTagHelpers;

/// <summary>
/// <c>asp-for</c> prefers what was posted under a name, so after a save each row of a list would show the saved row's
/// values. A redirect would have cleared them, and so does this.
/// </summary>
internal static class PostedValues
{
    /// <summary>A whole view is left alone: it is what the framework answers to any other request.</summary>
    public static void ClearForPart(ActionContext action, IActionResult result)
    {
        if (result is PartialViewResult or ViewComponentResult)
        {
            ClearAfterValidPost(action, ((IStatusCodeActionResult)result).StatusCode);
        }
    }

    public static void ClearAfterValidPost(ActionContext action, int? status = null)
    {
        var http = action.HttpContext;
        var isValidPost = action.ModelState is { Count: > 0, IsValid: true } && !HttpMethods.IsGet(http.Request.Method);
        var isSuccess = (status ?? http.Response.StatusCode) < StatusCodes.Status300MultipleChoices;
        if (isValidPost && isSuccess && HtmxApp.Of(http).Options.Safeguards is { Enabled: true, ModelValues: true })
        {
            action.ModelState.Clear();
        }
    }
}
