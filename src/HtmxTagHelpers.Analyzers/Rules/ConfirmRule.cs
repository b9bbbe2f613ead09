using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>An inline handler that asks, and whose Cancel htmx does not heed.</summary>
internal static class ConfirmRule
{
    private static readonly Regex ReturnsAnswer = new(
        @"\breturn\s+(window\.)?confirm\s*\(|!\s*(window\.)?confirm\s*\(.*\breturn\s+false",
        RegexOptions.Singleline
    );

    public static void Check(View view, Element element)
    {
        // The click on a submit button comes before its form's submit, and so can prevent it.
        var trigger = element.Tag == "form" ? "submit" : "click";
        var isSentOnThat = element.HasRequest && element["hx-trigger"]?.Raw.Contains(trigger) != false;
        var isField =
            element.Tag is "select" or "textarea"
            || (element.Tag == "input" && element.Other("type")?.Literal is not ("submit" or "button"));
        if (
            isSentOnThat
            && !isField
            && element.Other("on" + trigger) is { } handler
            && ReturnsAnswer.IsMatch(handler.Raw)
        )
        {
            view.Warn(
                Rule.InlineConfirm,
                handler.NameSpan,
                $"htmx sends the request even if {handler.Written} returns false, so Cancel does not stop it. "
                    + "Put the question into hx-confirm instead."
            );
        }
    }
}
