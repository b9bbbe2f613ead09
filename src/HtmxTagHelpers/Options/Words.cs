using System.Globalization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;

namespace HtmxTagHelpers;

/// <summary>What the library shows to users, in the request's language. The English text is each one's key.</summary>
internal sealed class Words(IStringLocalizer? localizer)
{
    public const string Failure = "Something went wrong. Please try again.";
    public const string OtherUser = "Your sign-in has changed since this page was loaded. Please reload the page.";
    public const string SignInEnded = "Your sign-in has ended. Sign in again in another tab before you save.";
    public const string SignIn = "Sign in";
    public const string Forbidden = "You are not allowed to do that.";
    public const string OpenInTab = "See why in a new tab";
    public const string Close = "Close";
    public const string DiscardChanges = "Discard your changes?";
    public const string TooLarge = "That is too large to send.";

    private const string DefaultResource = "HtmxTagHelpers";

    public static Words Of(HttpContext http) => new(LocalizerOf(http.RequestServices, HtmxApp.Of(http).Options.Text));

    public string this[string text] => localizer?[text] is { ResourceNotFound: false } found ? found.Value : text;

    public string Format(string text, params object[] arguments) =>
        string.Format(CultureInfo.CurrentCulture, this[text], arguments);

    private static IStringLocalizer? LocalizerOf(IServiceProvider services, HtmxTextOptions options)
    {
        if (options.Resource is { } resource)
        {
            return services.GetService(typeof(IStringLocalizer<>).MakeGenericType(resource)) as IStringLocalizer
                ?? throw new HtmxException(
                    "Text.LocalizeWith needs the framework's localization. Call builder.Services.AddLocalization()."
                );
        }

        return services.GetService<IStringLocalizer>() ?? ByConvention(services);
    }

    private static IStringLocalizer? ByConvention(IServiceProvider services)
    {
        try
        {
            var factory = services.GetService<IStringLocalizerFactory>();
            return factory?.Create(DefaultResource, services.GetRequiredService<IHostEnvironment>().ApplicationName);
        }
        catch (Exception error)
            when (error is NotSupportedException or NotImplementedException or FileNotFoundException)
        {
            // The app has not asked for this, so a factory that goes by types alone must not break its pages.
            return null;
        }
    }
}
