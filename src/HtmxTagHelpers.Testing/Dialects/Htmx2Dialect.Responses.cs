using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

// What htmx 2 and its response-targets extension do with a response.
internal sealed partial class Htmx2Dialect
{
    private const string ErrorCodes = "[45]..";

    private static readonly string[] Styles =
    [
        "innerHTML",
        "outerHTML",
        "textContent",
        "beforebegin",
        "afterbegin",
        "beforeend",
        "afterend",
        "delete",
        "none",
    ];

    private JsonArray Rules =>
        field ??=
            Config["responseHandling"] as JsonArray
            ??
            [
                new JsonObject { ["code"] = "204" },
                new JsonObject { ["code"] = "[23]..", ["swap"] = true },
                new JsonObject { ["code"] = ErrorCodes, ["error"] = true },
            ];

    private string DefaultStyle => Config["defaultSwapStyle"]?.ToString() ?? "innerHTML";

    public override Swap ParseSwap(string? text, bool isBoosted = false)
    {
        var words = (text ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var unstated = isBoosted ? "innerHTML" : DefaultStyle;
        var style = words.FirstOrDefault() switch
        {
            "morph" or "morph:outerHTML" => "outerMorph",
            "morph:innerHTML" => "innerMorph",
            { } first when !first.Contains(':') => Styles.Contains(first) ? first : DefaultStyle,
            _ => unstated,
        };
        var ignoresTitle =
            words.Contains("ignoreTitle:true")
            || (Json.IsTrue(Config["ignoreTitle"]) && !words.Contains("ignoreTitle:false"));
        return new(style) { IgnoresTitle = ignoresTitle };
    }

    public override (Swap Swap, string? Selector) ParseOutOfBand(string value)
    {
        var parts = value.Split(':', 2, StringSplitOptions.TrimEntries);
        return (ParseSwap(parts[0]), parts.ElementAtOrDefault(1));
    }

    public override bool SkipsBlankContent(Swap swap, List<SidePart> parts) => parts.Exists(part => part.IsUpdate);

    public override Placement Plan(Exchange exchange, Response response)
    {
        var element = exchange.Element;
        var status = response.Status.ToString(CultureInfo.InvariantCulture);
        var rule = Rules.FirstOrDefault(rule => Regex.IsMatch(status, rule!["code"]!.ToString()));
        var retarget = response["HX-Retarget"] ?? rule?["target"]?.ToString();
        var hasExtension = status != "200" && HasResponseTargets(exchange.Target);
        var ownTarget = retarget is null ? null : Selectors.Required(element, retarget, "HX-Retarget")[0];
        ownTarget ??= hasExtension ? ResponseTarget(element, status) : null;

        // The app's defaults for boosting are for the usual target.
        var usual = ownTarget is null ? exchange : exchange.Unboosted ?? exchange;
        var select = response["HX-Reselect"] ?? rule?["select"]?.ToString() ?? usual.Select;
        var swapsByRule = Json.IsTrue(rule?["swap"]);
        return new()
        {
            Target = ownTarget ?? exchange.Target,
            HasOwnTarget = ownTarget is not null,
            IsHtmxsOwnChoice = ownTarget is not null && AppRunsResponseTargets(element),
            Swap = ParseSwap(
                response["HX-Reswap"] ?? rule?["swapOverride"]?.ToString() ?? usual.Swap,
                exchange.IsBoosted
            ),
            Select = select == "unset" ? null : select,
            SelectOob = exchange.SelectOob,
            ShouldSwap = swapsByRule || (hasExtension && ownTarget is not null),
            IsFailure = response.Status >= 400 && !swapsByRule && Json.IsTrue(rule?["error"]),
            IsSwapForbidden = rule?["code"]?.ToString() != ErrorCodes,
            Address = AddressOf(exchange, response),
        };
    }

    private static AddressChange? AddressOf(Exchange exchange, Response response)
    {
        (string? Url, bool IsPush)[] wishes =
        [
            (response["HX-Push-Url"], true),
            (response["HX-Replace-Url"], false),
            (exchange.Push, true),
            (exchange.Replace is "false" ? null : exchange.Replace, false),
            (exchange.IsBoosted ? "true" : null, true),
        ];
        var (url, isPush) = Array.Find(wishes, wish => wish.Url is not null);
        return AddressChange.To(url, isPush, exchange, response);
    }

    private bool HasResponseTargets(IElement target) =>
        AppRunsResponseTargets(target) || ScriptSettings.Of(target.Owner!)?.Extensions is not null;

    private bool AppRunsResponseTargets(IElement element) =>
        element
            .SelfAndAncestors()
            .Any(outer => Own(outer, "ext")?.Contains("response-targets", StringComparison.Ordinal) == true);

    private IElement? ResponseTarget(IElement element, string status)
    {
        var (two, one) = (status[..2], status[..1]);
        string[] patterns =
        [
            status,
            $"{two}*",
            $"{two}x",
            $"{one}*",
            $"{one}x",
            $"{one}**",
            $"{one}xx",
            "*",
            "x",
            "***",
            "xxx",
        ];
        var stated = (one is "4" or "5" ? patterns.Append("error") : patterns)
            .Select(pattern => Find(element, $"target-{pattern}"))
            .FirstOrDefault(found => found is not null);
        return stated is null
            ? null
            : Selectors.Required(element, stated.Value, $"The target for status {status}", stated.Owner)[0];
    }
}
