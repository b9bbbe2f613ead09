using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>
/// Finds start tags in a view whose C# Razor has already marked out. Razor's output has no attributes of plain
/// elements,
/// and no places for literal values, so this much is read here.
/// </summary>
internal sealed class MarkupScanner
{
    /// <summary>Stands for each character of C#, so that all else keeps its position.</summary>
    public const char Code = '\u0001';

    private static readonly HashSet<string> VoidTags =
    [
        .. "area base br col embed hr img input link meta source track wbr".Split(' '),
    ];

    private readonly string _text;
    private readonly List<Element> _elements = [];
    private readonly List<Element> _open = [];
    private string _previousTag = "";
    private int _at;

    private MarkupScanner(string text) => _text = text;

    private char Next => _at < _text.Length ? _text[_at] : '\0';

    public static bool MayHaveHtmx(string view) =>
        view.IndexOf("hx-", StringComparison.OrdinalIgnoreCase) >= 0
        || view.IndexOf("htmx", StringComparison.OrdinalIgnoreCase) >= 0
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
            if (text[i] != '@')
            {
                continue;
            }

            if (text[i + 1] == '*')
            {
                var inside = text.AsSpan(i + 2).IndexOf("*@".AsSpan());
                var length = inside < 0 ? text.Length - i : inside + "@**@".Length;
                text.AsSpan(i, length).Fill(' ');
            }

            // The second sign of '@@' starts nothing.
            i++;
        }
    }

    private static bool ConcernsHtmx(Element element) =>
        element.Attributes.Count > 0
        || element.Tag.HasPrefix("htmx-")
        || element.OtherAttributes.Exists(attribute => attribute.Raw.Contains("htmx"));

    private static bool IsHtmx(HtmlAttribute attribute) =>
        attribute.Name.HasPrefix("hx-") || attribute.Name is "sse-connect" or "sse-swap" or "ws-connect" or "ws-send";

    private void ReadAll()
    {
        while (SkipPast("<"))
        {
            if (string.CompareOrdinal(_text, _at, "!--", 0, 3) == 0)
            {
                SkipPast("-->");
                continue;
            }

            if (Skip('/'))
            {
                Skip('!');
                Close(ReadUntil(next => char.IsWhiteSpace(next) || next is '>' or '<').ToLowerInvariant());
                continue;
            }

            var optsOut = Skip('!');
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
        var element = new Element(name, new(start, name.Length), _previousTag)
        {
            OptsOut = optsOut,
            Parent = _open.LastOrDefault(),
        };
        element.Parent?.Children.Add(element);
        _previousTag = name;
        while (SkipToAttribute())
        {
            ReadAttribute(element);
        }

        // A tag that is still being typed has no end, and says nothing certain.
        var isComplete = Next == '>' || element.HasCode;
        if (isComplete && ConcernsHtmx(element))
        {
            _elements.Add(element);
        }

        var holdsText = name is "script" or "style" or "textarea" or "title";
        var closesItself = _text[_at - 1] == '/';
        if (holdsText && !closesItself)
        {
            SkipPast($"</{name}");
        }
        else if (!closesItself && !VoidTags.Contains(name))
        {
            _open.Add(element);
        }
    }

    // Also closes what was left open inside it, such as an <li>.
    private void Close(string name)
    {
        if (_open.FindLastIndex(element => element.Tag == name) is >= 0 and var index)
        {
            _open.RemoveRange(index, _open.Count - index);
        }
    }

    private void ReadAttribute(Element element)
    {
        // The first sign belongs to the name, even if it is '='.
        var nameStart = _at++;
        var name = _text[nameStart] + ReadUntil(next => char.IsWhiteSpace(next) || next is '=' or '>' or '/' or '<');
        SkipSpaces();
        var (value, valueStart) = Skip('=') ? ReadValue() : ("", _at);

        var attribute = new HtmlAttribute(name, nameStart, value, valueStart);
        if (name.IndexOf(Code) >= 0)
        {
            element.HasCode = true;
        }
        else if (IsHtmx(attribute))
        {
            element.Attributes.Add(attribute);
        }
        else
        {
            element.OtherAttributes.Add(attribute);
        }
    }

    private (string Text, int Start) ReadValue()
    {
        SkipSpaces();
        var quote = Next;
        var isQuoted = Skip('"') || Skip('\'');
        var start = _at;
        if (isQuoted)
        {
            var quoted = ReadUntil(next => next == quote);
            Skip(quote);
            return (quoted, start);
        }

        // Razor reads the slash of '<a b=c/>' as the tag's.
        var bare = ReadUntil(next => char.IsWhiteSpace(next) || next == '>');
        return (Next == '>' ? bare.WithoutSuffix("/") : bare, start);
    }

    private bool SkipToAttribute()
    {
        ReadUntil(next => !char.IsWhiteSpace(next) && next != '/');
        return Next is not ('>' or '<' or '\0');
    }

    private void SkipSpaces() => ReadUntil(next => !char.IsWhiteSpace(next));

    private bool Skip(char sign)
    {
        if (Next != sign)
        {
            return false;
        }

        _at++;
        return true;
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
