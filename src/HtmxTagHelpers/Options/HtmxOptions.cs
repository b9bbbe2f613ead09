namespace HtmxTagHelpers;

/// <summary>The app's htmx settings, from the configuration section <c>Htmx</c> and from <c>AddHtmx</c>.</summary>
public sealed class HtmxOptions
{
    /// <summary>
    /// The htmx version that markup and headers are spelled for. The default is <see cref="HtmxVersion.V2"/>.
    /// </summary>
    public HtmxVersion Version { get; set; } = HtmxVersion.V2;

    /// <summary>
    /// Whether the attributes that the library writes start with <c>data-hx-</c>, which HTML validators accept.
    /// </summary>
    public bool UseDataPrefix { get; set; }

    /// <summary>
    /// Whether <c>&lt;htmx-scripts /&gt;</c> loads htmx and its extensions. Switch it off to bring your own.
    /// </summary>
    public bool IncludeHtmx { get; set; } = true;

    /// <summary>The extensions that <c>&lt;htmx-scripts /&gt;</c> loads and switches on for the whole page.</summary>
    public ISet<HtmxExtension> Extensions { get; } = new HashSet<HtmxExtension>();

    /// <summary>The settings of htmx itself.</summary>
    public HtmxClientOptions Client { get; } = new();

    /// <summary>Defaults for boosted navigation.</summary>
    public HtmxBoostOptions Boost { get; } = new();

    /// <summary>
    /// Whether each htmx header that the app reads is added to <c>Vary</c>, and the output cache keeps pages, fragments
    /// and tokens apart.
    /// </summary>
    public bool ProtectCaches { get; set; } = true;

    /// <summary>Where the antiforgery token comes from.</summary>
    public HtmxAntiforgeryOptions Antiforgery { get; } = new();

    /// <summary>Where and how failed requests are shown.</summary>
    public HtmxErrorOptions Errors { get; } = new();

    /// <summary>Keeps the user's typing, focus and last action, and shows what fails.</summary>
    public HtmxSafeguardOptions Safeguards { get; } = new();

    /// <summary>
    /// Whether <c>[Authorize]</c>, <c>[AllowAnonymous]</c>, <c>[EnableRateLimiting]</c>, <c>[OutputCache]</c>,
    /// <c>[RequestSizeLimit]</c>, <c>[RequestTimeout]</c> and their <c>Disable</c> forms act on a page handler as they
    /// do on a controller's action, for every request. Razor Pages itself ignores them there.
    /// </summary>
    public bool HandlerAttributes { get; set; }

    /// <summary>The words that the library shows to users.</summary>
    public HtmxTextOptions Text { get; } = new();

    /// <summary>Whether <c>hx-confirm</c> asks in a styled dialog instead of the browser's own.</summary>
    public bool StyledConfirm { get; set; }

    /// <summary>
    /// Whether a form with <c>data-val</c> rules sends nothing while the page's validation library finds it invalid.
    /// </summary>
    public bool ClientValidation { get; set; } = true;

    /// <summary>
    /// Whether a challenge or a forbid on an htmx request moves the whole browser, and returns to the page that the
    /// user was on.
    /// </summary>
    public bool RedirectOnSignIn { get; set; } = true;

    /// <summary>
    /// Whether a 302 after an htmx PUT, PATCH or DELETE becomes a 303, which the browser follows with GET.
    /// </summary>
    public bool SeeOtherRedirects { get; set; } = true;

    /// <summary>Whether the request's activity and duration metric get the tags <c>htmx.request.*</c>.</summary>
    public bool Telemetry { get; set; } = true;
}
