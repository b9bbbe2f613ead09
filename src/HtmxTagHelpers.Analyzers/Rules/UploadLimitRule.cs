namespace HtmxTagHelpers.Analyzers;

/// <summary>A written hx-upload-limit that is no size.</summary>
internal static class UploadLimitRule
{
    public static void Check(View view, HtmlAttribute attribute)
    {
        if (attribute is { Name: "hx-upload-limit", Literal: { } size } && FileSize.Parse(size) is null)
        {
            view.Warn(Rule.UploadLimit, attribute.ValueSpan, FileSize.WhyNot(size));
        }
    }
}
