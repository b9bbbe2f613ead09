namespace HtmxTagHelpers;

/// <summary>
/// Marks a response that has a link with <c>hx-dialog</c>. Its page may be refreshed in place, so the script watches
/// from the start what other scripts add to it.
/// </summary>
internal sealed class DialogLinks
{
    public static readonly DialogLinks Present = new();
}
