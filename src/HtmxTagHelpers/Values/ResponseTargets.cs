namespace HtmxTagHelpers;

/// <summary>
/// Gives a response its target by its status. The result stands among an element's attributes,
/// or in <c>hx-response-targets</c>, and also holds for the element's descendants.
/// </summary>
public static class ResponseTargets
{
    /// <inheritdoc cref="ResponseTargetSet.Status(int, string)"/>
    public static ResponseTargetSet Status(int status, string selector) =>
        ResponseTargetSet.Empty.Status(status, selector);

    /// <inheritdoc cref="ResponseTargetSet.Status(string, string)"/>
    public static ResponseTargetSet Status(string pattern, string selector) =>
        ResponseTargetSet.Empty.Status(pattern, selector);

    /// <inheritdoc cref="ResponseTargetSet.ClientError"/>
    public static ResponseTargetSet ClientError(string selector) => ResponseTargetSet.Empty.ClientError(selector);

    /// <inheritdoc cref="ResponseTargetSet.ServerError"/>
    public static ResponseTargetSet ServerError(string selector) => ResponseTargetSet.Empty.ServerError(selector);

    /// <inheritdoc cref="ResponseTargetSet.AnyError"/>
    public static ResponseTargetSet AnyError(string selector) => ResponseTargetSet.Empty.AnyError(selector);

    /// <inheritdoc cref="ResponseTargetSet.Any"/>
    public static ResponseTargetSet Any(string selector) => ResponseTargetSet.Empty.Any(selector);
}
