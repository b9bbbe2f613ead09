using System.Text.Encodings.Web;

namespace HtmxTagHelpers;

internal static class ErrorMarkup
{
    public static string Message(HtmxError error, Words words)
    {
        var text = error.StatusCode switch
        {
            StatusCodes.Status400BadRequest => "The request was refused. Please try again, or reload the page.",
            StatusCodes.Status401Unauthorized => "Please sign in first.",
            StatusCodes.Status403Forbidden => Words.Forbidden,
            StatusCodes.Status404NotFound => "That could not be found.",
            StatusCodes.Status413PayloadTooLarge => Words.TooLarge,
            StatusCodes.Status429TooManyRequests => "Too many requests. Please wait a moment.",
            < StatusCodes.Status500InternalServerError => "The request was refused.",
            _ => Words.Failure,
        };
        var message = HtmlEncoder.Default.Encode(words[text]);
        var details = HtmlEncoder.Default.Encode(
            words.Format("Status {0}, trace {1}", error.StatusCode, error.TraceId)
        );
        return $"<div class=\"htmx-error\" role=\"alert\">{message} <small>{details}</small></div>";
    }

    public static string Text(Exception exception) =>
        $"<pre class=\"htmx-exception\" tabindex=\"0\">{HtmlEncoder.Default.Encode(exception.ToString())}</pre>";

    public static string Frame(string exceptionPage) =>
        "<iframe class=\"htmx-exception\" title=\"Exception\" sandbox=\"allow-scripts\" "
        + $"srcdoc=\"{HtmlEncoder.Default.Encode(exceptionPage)}\"></iframe>";
}
