using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

internal sealed class HtmxOptionsValidator : IValidateOptions<HtmxOptions>
{
    public ValidateOptionsResult Validate(string? name, HtmxOptions options) =>
        Faults(options).ToList() is { Count: > 0 } faults
            ? ValidateOptionsResult.Fail(faults)
            : ValidateOptionsResult.Success;

    private static string? SpellingFault(SwapStyle? swap, HtmxOptions options)
    {
        try
        {
            Dialect.For(options.Version, options.UseDataPrefix).Spell((swap ?? SwapStyle.Default).Spec);
            return null;
        }
        catch (HtmxException error)
        {
            return error.Message;
        }
    }

    private static IEnumerable<string> Faults(HtmxOptions options)
    {
        if (!Enum.IsDefined(options.Version))
        {
            yield return $"Htmx:Version is {options.Version}. Use V2 or V4.";
        }

        foreach (var extension in options.Extensions.Where(extension => !Enum.IsDefined(extension)))
        {
            yield return $"Htmx:Extensions holds {extension}. Use {string.Join(", ", Enum.GetNames<HtmxExtension>())}.";
        }

        if (options.Client.DefaultSwap is { } swap && (swap.Name.Length == 0 || !swap.Modifiers.IsEmpty))
        {
            yield return "Htmx:Client:DefaultSwap must be a style without modifiers, such as OuterHTML.";
        }

        if (LacksTarget(options))
        {
            yield return "Htmx:Errors:Target is empty, so errors have no place. Give it a selector, such as #errors.";
        }

        string?[] selectors = [options.Errors.Target, options.Boost.Target, options.Boost.Select];
        foreach (var selector in selectors.OfType<string>().Where(XPathForm.Starts))
        {
            yield return $"An option of Htmx is '{selector}'. {XPathForm.Places}";
        }

        if (SpellingFault(options.Boost.Swap, options) is { } fault)
        {
            yield return $"Htmx:Boost:Swap: {fault}";
        }

        if (IsOutOfRange(options.Client.SettleDelay))
        {
            yield return TimeFault(nameof(options.Client.SettleDelay), options.Client.SettleDelay);
        }

        if (IsOutOfRange(options.Client.Timeout))
        {
            yield return TimeFault(nameof(options.Client.Timeout), options.Client.Timeout);
        }
    }

    private static bool LacksTarget(HtmxOptions options) =>
        options.Errors.Target is { } target
            ? string.IsNullOrWhiteSpace(target)
            : options.Errors.Partial is not null && options.Safeguards is not { Enabled: true, Failures: true };

    // A bare number in configuration is read as days.
    private static bool IsOutOfRange(TimeSpan? time) => time < TimeSpan.Zero || time >= TimeSpan.FromDays(1);

    private static string TimeFault(string key, TimeSpan? time) =>
        $"Htmx:Client:{key} is {time}. Give a time from zero to below a day, such as 00:00:30.";
}
