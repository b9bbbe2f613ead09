using System.Text.RegularExpressions;

namespace HtmxTagHelpers.TestSite;

public sealed partial class SlugTransformer : IOutboundParameterTransformer
{
    public string TransformOutbound(object value) =>
        value is null ? null : WordBoundary().Replace(value.ToString(), "-").ToLowerInvariant();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBoundary();
}
