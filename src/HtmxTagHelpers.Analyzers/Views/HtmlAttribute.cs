using System.Net;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <param name="written">The name as it stands in the view.</param>
/// <param name="nameStart">Where the name starts.</param>
/// <param name="raw">The value as it stands in the view, with <see cref="MarkupScanner.Code"/> for each character of
/// C#.</param>
/// <param name="valueStart">Where the value starts.</param>
internal sealed class HtmlAttribute(string written, int nameStart, string raw, int valueStart)
{
    private const string DataPrefix = "data-";

    public string Written => written;

    public bool HasDataPrefix { get; } = written.StartsWith(DataPrefix, StringComparison.OrdinalIgnoreCase);

    /// <summary>In lower case, without the data- prefix.</summary>
    public string Name => field ??= written.Substring(HasDataPrefix ? DataPrefix.Length : 0).ToLowerInvariant();

    /// <summary>The name without htmx 4's :inherited and :append.</summary>
    public string BaseName => field ??= Name.Replace(":inherited", "").Replace(":append", "");

    public bool IsVerb => Name is "hx-get" or "hx-post" or "hx-put" or "hx-patch" or "hx-delete";

    public string Raw => raw;

    /// <summary>The value that the browser will read; null if Razor or a client-side template computes it.</summary>
    public string? Literal => IsFromRazor || IsFromTemplate ? null : WebUtility.HtmlDecode(raw);

    public TextSpan NameSpan => new(nameStart, written.Length);

    public TextSpan ValueSpan => raw.Length == 0 ? NameSpan : new(valueStart, raw.Length);

    private bool IsFromRazor => raw.IndexOfAny([MarkupScanner.Code, '@']) >= 0;

    private bool IsFromTemplate => raw.Contains("{{") || raw.Contains("${");

    /// <summary>The place in the view of what a pattern found in <see cref="Raw"/>.</summary>
    public TextSpan Part(Capture found) => new(valueStart + found.Index, found.Length);
}
