using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>What holds for every request of one app.</summary>
internal sealed class HtmxApp
{
    public HtmxApp(IOptions<HtmxOptions> options)
        : this(options.Value) => IsRegistered = true;

    private HtmxApp(HtmxOptions options)
    {
        Options = options;
        Dialect = Dialect.For(options.Version, options.UseDataPrefix);
        var config = Dialect.Config(options.Client.ToSpec()).ToJsonString();
        ConfigTag = new($"<meta name=\"htmx-config\" content=\"{HtmlEncoder.Default.Encode(config)}\">");
    }

    /// <summary>Serves the apps that do not call <c>AddHtmx()</c>.</summary>
    public static HtmxApp Unregistered { get; } = new(new HtmxOptions());

    public bool IsRegistered { get; }

    public HtmxOptions Options { get; }

    public Dialect Dialect { get; }

    /// <summary>Whether a failed request gets the error fragment.</summary>
    public bool ShowsFailures =>
        Options.Errors.Target is not null || Options.Safeguards is { Enabled: true, Failures: true };

    public HtmlString ConfigTag { get; }

    // Users' unit tests make an HttpContext that passes no middleware, and may have no services.
    public static HtmxApp Of(HttpContext http) =>
        http.Feature<HtmxApp>() ?? http.RequestServices?.GetService<HtmxApp>() ?? Unregistered;

    /// <summary>Gives the selector back, unless it is an XPath that the app's pages could not read.</summary>
    public string Readable(string selector) =>
        XPathForm.Starts(selector) && !Options.Extensions.Contains(HtmxExtension.XPath)
            ? throw new HtmxException(
                "htmx cannot read an XPath selector by itself. Add HtmxExtension.XPath to HtmxOptions.Extensions."
            )
            : selector;

    public void RequireRegistration(string feature)
    {
        if (!IsRegistered)
        {
            throw new HtmxException(
                $"{feature} needs the library's services. Call builder.Services.AddHtmx() at start-up."
            );
        }
    }
}
