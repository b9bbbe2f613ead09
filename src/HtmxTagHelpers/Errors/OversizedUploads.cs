using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Core.Infrastructure;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>
/// Answers 413 to an upload that has passed the server's limit. MVC would run the handler with an empty model, whose
/// form would then replace what the user has typed. Only requests of hx-upload-* elements are treated so.
/// </summary>
internal sealed partial class OversizedUploads : IActionFilter, IPageFilter, IAlwaysRunResultFilter, IOrderedFilter
{
    private const string UploadHeader = "HX-Upload";

    // Before [ApiController] answers the invalid model with 400.
    public int Order => -2500;

    /// <summary>Whether a handler that reads the form itself has met one of the form's limits.</summary>
    public static bool Explains(HttpContext http, Exception error) =>
        error is InvalidDataException
        && IsUpload(http)
        && !http.Response.HasStarted
        && FormLimit().IsMatch(error.Message);

    public void OnActionExecuting(ActionExecutingContext context) => context.Result ??= AfterBinding(context);

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context) => context.Result ??= AfterBinding(context);

    // A token that stands in the form cannot be read either.
    public void OnResultExecuting(ResultExecutingContext context)
    {
        var http = context.HttpContext;
        if (context.Result is IAntiforgeryValidationFailedResult && IsUpload(http) && PassesBodyLimit(http))
        {
            context.Result = TooLarge();
        }
    }

    public void OnActionExecuted(ActionExecutedContext context) { }

    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }

    public void OnResultExecuted(ResultExecutedContext context) { }

    private static StatusCodeResult TooLarge() => new(StatusCodes.Status413PayloadTooLarge);

    // As in "Multipart body length limit 100 exceeded" and "Form value count limit 1024 exceeded".
    [GeneratedRegex(@"\b(Form|Multipart) [a-z ]+ limit \d+ exceeded")]
    private static partial Regex FormLimit();

    private static bool IsUpload(HttpContext http) => http.Request.Has(UploadHeader);

    private static bool PassesBodyLimit(HttpContext http) =>
        http.Request.ContentLength > http.Feature<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize;

    private static StatusCodeResult? AfterBinding(FilterContext context)
    {
        var http = context.HttpContext;
        if (context.ModelState.ErrorCount == 0 || !IsUpload(http) || context.ModelState[""] is not { } unreadForm)
        {
            return null;
        }

        // Of the form's own limits, model binding keeps only the message.
        var passesFormLimit = unreadForm.Errors.Any(error => FormLimit().IsMatch(error.ErrorMessage));
        return passesFormLimit || PassesBodyLimit(http) ? TooLarge() : null;
    }
}
