using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>
/// What a user sees of a page, as text: address, title, toasts, the values of fields with data-watched, the focus if
/// its element has a data-place, and the markup.
/// </summary>
internal static class PageState
{
    // Toasts fade, so each is noted when it is first seen.
    private const string InBrowser = """
        () => {
          window.seenToasts ??= new Set();
          for (const toast of document.querySelectorAll('.htmx-toast')) seenToasts.add(toast);
          const toasts = [...seenToasts].map(toast => `${toast.dataset.kind}: ${toast.firstChild.firstChild?.textContent}`);
          const texts = [...document.querySelectorAll('input[data-watched]')].map(input => input.type === 'checkbox' ? input.checked : input.value);
          texts.push(document.activeElement.dataset.place ?? '');
          const isReady = document.readyState === 'complete' && !document.querySelector('.htmx-request');
          return [location.href, document.title, toasts.join(), texts.join(), isReady ? document.body.outerHTML : ''];
        }
        """;

    public static string Of(HtmxTestPage page)
    {
        var toasts = page.Toasts.Select(toast => $"{toast.Kind.ToString().ToLowerInvariant()}: {toast.Text}");
        var texts = page
            .Document.QuerySelectorAll<IHtmlInputElement>("input[data-watched]")
            .Select(input => input.Type == "checkbox" ? (input.IsChecked ? "true" : "false") : input.Value)
            .Append(page.Focused?.GetAttribute("data-place") ?? "");
        return Describe([
            page.Url.AbsoluteUri,
            page.Document.Title,
            string.Join(',', toasts),
            string.Join(',', texts),
            page.Document.Body.OuterHtml,
        ]);
    }

    public static async Task<string> Of(Tab tab)
    {
        try
        {
            return Describe(await tab.Eval<string[]>(InBrowser));
        }
        catch (Microsoft.Playwright.PlaywrightException error)
        {
            // The tab is between two pages.
            return error.Message;
        }
    }

    private static string Describe(string[] parts)
    {
        var body = new HtmlParser().ParseDocument(parts[^1]).Body;
        body.QuerySelectorAll(".htmx-toasts,.htmx-error iframe,.htmx-error pre")
            .ToList()
            .ForEach(element => element.Remove());
        body.Normalize();
        return RequestLog.Steady(string.Join('\n', parts[..^1].Concat(Lines(body))));
    }

    private static IEnumerable<string> Lines(INode node)
    {
        if (node is not IElement element)
        {
            return node is IText && Regex.Replace(node.TextContent, @"\s+", " ").Trim() is [_, ..] text ? [text] : [];
        }

        var attributes = element
            .Attributes.Where(attribute => !IsBookkeeping(attribute))
            .Select(attribute => $" {attribute.Name}={AsWritten(attribute.Value)}");
        return
        [
            $"<{element.LocalName}{string.Concat(attributes.Order(StringComparer.Ordinal))}>",
            .. element.ChildNodes.SelectMany(Lines),
            $"</{element.LocalName}>",
        ];
    }

    /// <summary>In a browser, an hx-target with an XPath has a stand-in.</summary>
    private static string AsWritten(string value) =>
        Regex.Match(value, """^closest :not\(\[xpath="(.*)"\]\)$""") is { Success: true } standIn
            ? Regex.Replace(standIn.Groups[1].Value, @"\\(\w{6})", code =>
                $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}"
            )
            : value;

    private static bool IsBookkeeping(IAttr attribute) =>
        attribute
            is { Name: "data-htmx-powered" or "data-htmx-stale" or "data-hx-revealed" }
                or { Name: "class" or "style", Value: "" }
                or { Name: "tabindex", Value: "-1" };
}
