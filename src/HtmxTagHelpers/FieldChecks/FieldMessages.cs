using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Answers a field check with the message that <c>asp-validation-for</c> would show for each invalid field.</summary>
internal sealed class FieldMessages : IActionResult
{
    /// <summary>What answers a check, whichever filter has ended it.</summary>
    public static IActionResult InPlaceOf(IActionResult result, ActionContext action)
    {
        // A [TempData] property or a filter may have read it.
        var http = action.HttpContext;
        http.RequestServices.GetService<ITempDataDictionaryFactory>()?.GetTempData(http).Keep();

        // [ApiController] and many an app's filter answer an invalid form by themselves.
        var showsView = result is ViewResult or PartialViewResult or PageResult or ViewComponentResult;
        var status = (result as IStatusCodeActionResult)?.StatusCode;
        var rejectsForm =
            showsView
            || (
                result is ObjectResult
                && status is StatusCodes.Status400BadRequest or StatusCodes.Status422UnprocessableEntity
            );
        if (rejectsForm && !action.ModelState.IsValid)
        {
            return new FieldMessages();
        }

        // A view would use up TempData.
        return showsView ? new EmptyResult() : result;
    }

    public Task ExecuteResultAsync(ActionContext context)
    {
        var http = context.HttpContext;
        var texts = http.RequestServices.GetRequiredService<IOptions<MvcOptions>>().Value.ModelBindingMessageProvider;
        JsonObject messages = [];
        foreach (var (name, field) in context.ModelState.Where(entry => entry.Value?.Errors.Count > 0))
        {
            messages[name] = TextOf(field!) ?? texts.ValueIsInvalidAccessor(field!.AttemptedValue ?? "null");
        }

        http.Response.Headers[FieldCheck.Header] = "true";
        http.Response.Headers.CacheControl = "no-store";
        http.Response.ContentType = "application/json; charset=utf-8";
        return http.Response.WriteAsync(messages.ToJsonString());
    }

    // An exception's own words are not for users.
    private static string? TextOf(ModelStateEntry field) =>
        field.Errors.FirstOrDefault(error => !string.IsNullOrEmpty(error.ErrorMessage))?.ErrorMessage;
}
