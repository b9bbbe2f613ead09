using System.Buffers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>
/// An attribute value that needs no more encoding. Razor flushes its writer after any other kind of content,
/// <see cref="HtmlString"/> included, but takes this one as a bare string.
/// </summary>
internal class ReadyText(string html) : IHtmlContentContainer
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        " !#$%()*,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]_abcdefghijklmnopqrstuvwxyz~"
    );

    /// <summary>The text as HTML, or null where that is the view's encoder's job.</summary>
    public static string? HtmlOf(string text)
    {
        if (!text.AsSpan().ContainsAnyExcept(Plain))
        {
            return text;
        }

        return text.AsSpan().ContainsAnyInRange('\x80', '\x9f') ? WithRawControls(text) : null;
    }

    public void CopyTo(IHtmlContentBuilder builder) => builder.AppendHtml(html);

    public void MoveTo(IHtmlContentBuilder builder) => builder.AppendHtml(html);

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(html);

    public override string ToString() => html;

    // A browser reads the references for U+0080 to U+009F as Windows-1252, so these must stand as they are.
    private static string WithRawControls(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value is >= 0x80 and <= 0x9f ? rune.ToString() : HtmlEncoder.Default.Encode(rune.ToString())
                )
        );
}
