namespace HtmxTagHelpers.Analyzers;

/// <summary>A page handler or an action.</summary>
/// <param name="name">Empty for a page's default handler.</param>
/// <param name="methodName">The C# method's name.</param>
/// <param name="httpMethods">In upper case; empty if it takes any.</param>
internal sealed class Handler(string name, string methodName, IReadOnlyList<string> httpMethods)
{
    public string Name => name;

    public string MethodName => methodName;

    public IReadOnlyList<string> HttpMethods => httpMethods;

    public bool Takes(string httpMethod) => httpMethods.Count == 0 || httpMethods.Contains(httpMethod);
}
