using System.Runtime.CompilerServices;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;

namespace HtmxTagHelpers.Testing;

/// <summary>
/// A browser's parser ties each field to the form whose end tag is still to come, also where it has moved the field
/// out of it, as for a form between a table's row and its cells. AngleSharp does not.
/// </summary>
internal static class ParsedForms
{
    private static readonly ConditionalWeakTable<IElement, IElement> Owners = [];

    public static IElement? Of(IElement field) =>
        Owners.TryGetValue(field, out var form) && form.IsInPage() ? form : null;

    /// <summary>The options for parsing one document.</summary>
    public static HtmlParserOptions Noting()
    {
        IElement? open = null;
        var templates = 0;
        return new()
        {
            IsScripting = true,
            OnToken = (token, _) =>
            {
                if (token is HtmlTagToken { Name: "template" })
                {
                    templates = Math.Max(0, templates + (token.Type == HtmlTokenType.StartTag ? 1 : -1));
                }
                else if (token is HtmlTagToken { Name: "form", Type: HtmlTokenType.EndTag } && templates == 0)
                {
                    open = null;
                }
            },
            OnCreated = (element, _) =>
            {
                if (templates == 0 && element is IHtmlFormElement)
                {
                    open = element;
                }
                else if (templates == 0 && open is not null && Fields.IsControl(element))
                {
                    Owners.Add(element, open);
                }
            },
        };
    }
}
