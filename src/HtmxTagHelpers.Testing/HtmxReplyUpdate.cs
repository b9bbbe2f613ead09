namespace HtmxTagHelpers.Testing;

/// <summary>Content that a response carries for another place than its target.</summary>
public sealed class HtmxReplyUpdate
{
    internal HtmxReplyUpdate(string target, string swap, string html)
    {
        Target = target;
        Swap = swap;
        Html = html;
    }

    /// <summary>The selector of the place.</summary>
    public string Target { get; }

    /// <summary>The swap style without its modifiers, such as <c>innerHTML</c>.</summary>
    public string Swap { get; }

    /// <summary>The content.</summary>
    public string Html { get; }
}
