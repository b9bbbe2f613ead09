using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Finds start tags in a view whose C# Razor has already marked out. Razor's output has no attributes of plain elements,
/// and no places for literal values, so this much is read here.
/// </summary>
internal sealed class MarkupScanner
{
    /// <summary>Stands for each character of C#, so that all else keeps its position.</summary>
    public const char Code = '\u0001';

    private readonly string _text;
    private readonly List<Element> _elements = [];
    private string _previousTag = "";
    private int _at;

    private MarkupScanner(string text) => _text = text;

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    public static bool MayHaveHtmx(string view) =>
        view.IndexOf("hx-", StringComparison.OrdinalIgnoreCase) >= 0
        || view.IndexOf("<htmx-", StringComparison.OrdinalIgnoreCase) >= 0
        || view.IndexOf("sse-", StringComparison.OrdinalIgnoreCase) >= 0;

    public static IReadOnlyList<Element> Scan(string view, IEnumerable<TextSpan> code)
    {
        var characters = view.ToCharArray();
        foreach (var span in code)
        {
            characters.AsSpan(span.Start, span.Length).Fill(Code);
        }

        BlankRazorComments(characters);
        var scanner = new MarkupScanner(new(characters));
        scanner.ReadAll();
        return scanner._elements;
    }

    private static void BlankRazorComments(char[] text)
    {
        for (var i = 0; i + 1 < text.Length; i++)
        {
            if (text[i] == '@' && text[++i] == '*')
            {
                var length = text.AsSpan(i + 1).IndexOf("*@".AsSpan()) is >= 0 and var end
                    ? end + 4
                    : text.Length - i + 1;
                text.AsSpan(i - 1, length).Fill(' ');
            }
        }
    }

    private static bool IsHtmx(HtmlAttribute attribute) =>
        attribute.Name.StartsWith("hx-", StringComparison.Ordinal)
        || attribute.Name is "sse-connect" or "sse-swap" or "ws-connect" or "ws-send";

    private void ReadAll()
    {
        while (SkipPast("<"))
        {
            if (string.CompareOrdinal(_text, _at, "!--", 0, 3) == 0)
            {
                SkipPast("-->");
                continue;
            }

            var optsOut = Next == '!';
            _at += optsOut ? 1 : 0;
            if (char.IsLetter(Next))
            {
                ReadTag(optsOut);
            }
        }
    }

    private void ReadTag(bool optsOut)
    {
        var start = _at;
        var name = ReadUntil(next => char.IsWhiteSpace(next) || next is '>' or '/' or '<').ToLowerInvariant();
        var element = new Element(name, new(start, name.Length), _previousTag) { OptsOut = optsOut };
        _previousTag = name;
        while (
            ReadUntil(next => !char.IsWhiteSpace(next) && next != '/') is not null && Next is not ('>' or '<' or '\0')
        )
        {
            ReadAttribute(element);
        }

        // A tag that is still being typed has no end, and says nothing certain.
        if (
            (Next == '>' || element.HasCode)
            && (element.Attributes.Count > 0 || name.StartsWith("htmx-", StringComparison.Ordinal))
        )
        {
            _elements.Add(element);
        }

        if (name is "script" or "style" or "textarea" or "title" && _text[_at - 1] != '/')
        {
            SkipPast($"</{name}");
        }
    }

    private void ReadAttribute(Element element)
    {
        var nameStart = _at++;
        var name = _text[nameStart] + ReadUntil(next => char.IsWhiteSpace(next) || next is '=' or '>' or '/' or '<');
        var (value, valueStart) = ("", _at);
        ReadUntil(next => !char.IsWhiteSpace(next));
        if (Next == '=')
        {
            _at++;
            ReadUntil(next => !char.IsWhiteSpace(next));
            var quote = Next is '"' or '\'' ? _text[_at++] : (char?)null;
            valueStart = _at;
            value = ReadUntil(next => quote is null ? char.IsWhiteSpace(next) || next == '>' : next == quote);
            _at += Next == quote ? 1 : 0;

            // Razor reads the slash of '<a b=c/>' as the tag's.
            value =
                quote is null && Next == '>' && value.EndsWith("/", StringComparison.Ordinal)
                    ? value.Substring(0, value.Length - 1)
                    : value;
        }

        var attribute = new HtmlAttribute(name, nameStart, value, valueStart);
        if (name.IndexOf(Code) >= 0)
        {
            element.HasCode = true;
        }
        else if (IsHtmx(attribute))
        {
            element.Attributes.Add(attribute);
        }
    }

    private string ReadUntil(Func<char, bool> stop)
    {
        var start = _at;
        while (_at < _text.Length && !stop(_text[_at]))
        {
            _at++;
        }

        return _text.Substring(start, _at - start);
    }

    private bool SkipPast(string text)
    {
        var found = _text.IndexOf(
            text,
            _at,
            text.Length == 1 ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );
        _at = found < 0 ? _text.Length : found + text.Length;
        return found >= 0;
    }
}
