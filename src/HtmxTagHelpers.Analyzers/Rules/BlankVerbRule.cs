namespace HtmxTagHelpers.Analyzers;

/// <summary>A verb that looks empty, but which Razor does not hand to our tag helper as an empty one.</summary>
internal static class BlankVerbRule
{
    public static void Check(View view, HtmlAttribute attribute)
    {
        if (attribute.IsVerb && attribute.Raw.Length > 0 && string.IsNullOrWhiteSpace(attribute.Raw))
        {
            view.Warn(
                Rule.BlankVerb,
                attribute.NameSpan,
                $"{attribute.Written} holds only white space, which is neither a URL nor an empty verb. "
                    + $"Write {attribute.Written} without a value, or give it a URL."
            );
        }
    }
}
