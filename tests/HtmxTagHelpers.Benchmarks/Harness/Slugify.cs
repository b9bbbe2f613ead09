using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Benchmarks;

internal sealed partial class Slugify : IOutboundParameterTransformer
{
    public string TransformOutbound(object value) =>
        value is null ? null : WordBoundary().Replace(value.ToString(), "-").ToLowerInvariant();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBoundary();
}
