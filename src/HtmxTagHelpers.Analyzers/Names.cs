namespace HtmxTagHelpers.Analyzers;

/// <summary>The attribute names that exist, in either htmx version, its official extensions, or this library.</summary>
internal static class Names
{
    /// <summary>Attributes that an element without a request can only have for its descendants.</summary>
    public static readonly HashSet<string> Inheritable =
    [
        "hx-target",
        "hx-swap",
        "hx-select",
        "hx-select-oob",
        "hx-confirm",
        "hx-indicator",
        "hx-include",
        "hx-sync",
        "hx-encoding",
        "hx-push-url",
        "hx-replace-url",
        "hx-vals",
        "hx-headers",
        "hx-boost",
    ];

    private static readonly HashSet<string> Route =
    [
        "hx-page",
        "hx-page-handler",
        "hx-controller",
        "hx-area",
        "hx-route",
        "hx-all-route-data",
        "hx-fragment",
        "hx-host",
        "hx-protocol",
    ];

    private static readonly HashSet<string> OtherOurs =
    [
        "hx-all-vals",
        "hx-response-targets",
        "hx-attributes",
        "hx-lazy",
        "hx-keep-query",
        "hx-subscribe",
        "hx-upload-progress",
        "hx-upload-limit",
        "hx-include-state",
        "hx-dialog",
        "hx-validate-fields",
        "hx-confirm-leave",
    ];

    /// <summary>Each is followed by a name of the user's choice.</summary>
    public static readonly string[] Prefixes = ["hx-route-", "hx-vals-", "hx-headers-", "hx-target-"];

    public static readonly HashSet<string> All =
    [
        "hx-get",
        "hx-post",
        "hx-put",
        "hx-patch",
        "hx-delete",
        "hx-trigger",
        .. Inheritable,
        .. Route,
        .. OtherOurs,
        "hx-swap-oob",
        "hx-prompt",
        "hx-params",
        "hx-validate",
        "hx-preserve",
        "hx-history",
        "hx-history-elt",
        "hx-request",
        "hx-ext",
        "hx-vars",
        "hx-disable",
        "hx-disabled-elt",
        "hx-disinherit",
        "hx-inherit",
        "hx-on",
        "hx-revealed",
        "hx-action",
        "hx-method",
        "hx-query",
        "hx-config",
        "hx-ignore",
        "hx-status",
        "hx-morph-skip",
        "hx-morph-skip-children",
        "hx-filter-params",
        "hx-safeguards",
        "hx-head",
        "hx-preload",
        "hx-sse",
        "hx-ws",
        "hx-live",
        "hx-pending",
        "hx-ptag",
        "hx-targets",
        "hx-nonce",
        "hx-download",
        "hx-multipart",
        "hx-browser-indicator",
        "hx-optimistic",
    ];

    public static bool IsRoute(string name) => Route.Contains(name) || name.HasPrefix("hx-route-");

    /// <summary>Whether it is one of the framework's route attributes, such as asp-page.</summary>
    public static bool IsAspRoute(string name) =>
        name == "asp-action" || (name.HasPrefix("asp-") && IsRoute("hx-" + name.Substring("asp-".Length)));

    /// <summary>Whether the attribute means nothing without our tag helpers.</summary>
    public static bool IsOurs(string name) => IsRoute(name) || OtherOurs.Contains(name) || IsOneValue(name);

    public static bool IsOneValue(string name)
    {
        // With a hyphen as its metaCharacter, htmx 4 has hx-vals-inherited and the like of its own.
        var hasModifier = name.HasSuffix("-inherited") || name.HasSuffix("-append");
        return !hasModifier && (name.HasPrefix("hx-vals-") || name.HasPrefix("hx-headers-"));
    }
}
