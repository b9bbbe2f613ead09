namespace HtmxTagHelpers;

/// <summary>
/// Where the generator puts an assembly's CSS scopes. The method gives rows of a view's path, scope and checksum.
/// </summary>
internal static class CssScopeList
{
    // Beside the classes of the views.
    public const string Namespace = "AspNetCoreGeneratedDocument";
    public const string Class = "HtmxCssScopes";
    public const string Method = "List";
}
