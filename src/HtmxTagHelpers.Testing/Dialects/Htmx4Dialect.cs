using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>htmx 4: its attributes, and what it does with a response.</summary>
internal sealed partial class Htmx4Dialect(JsonObject config) : Dialect(config)
{
    public override bool TakesAnyTitle => true;

    public override bool FindsOutOfBandInTemplates => false;

    public override bool SwapsMainFirst => true;

    public override bool KeepsSnapshots => false;

    public override bool KnowsInitialValues => false;

    public override bool HasHistory => !Json.IsFalse(Config["history"]);

    public override string[] EarlyEventHeaders => [];

    public override string[] LateEventHeaders => [ResponseEvents.Trigger];

    public override string[] AfterSwapEvents => ["htmx:after:settle", "htmx:after:swap"];

    public override string AfterRequestEvent => "htmx:after:request";

    public override string? Own(IElement element, string name)
    {
        var spelled = Config["metaCharacter"] is { } meta ? name.Replace(":", meta.ToString()) : name;
        return element.GetAttribute($"hx-{spelled}") ?? element.GetAttribute($"data-hx-{spelled}");
    }

    public override Stated? Find(IElement element, string name)
    {
        if ((Own(element, name) ?? Own(element, $"{name}:inherited")) is { } value)
        {
            return new(value, element);
        }

        var inherited = Inherited(element, name);
        if ((Own(element, $"{name}:append") ?? Own(element, $"{name}:inherited:append")) is not { } appended)
        {
            return inherited;
        }

        return new(
            inherited is null ? appended : $"{inherited.Value},{appended}".Replace("{", "").Replace("}", ""),
            element
        );
    }

    public override Intent? IntentOf(IElement element, LoadedPage page)
    {
        var intent = Stated(element) ?? Boosted(element, page);
        return intent is null || element.SelfAndAncestors().Any(outer => Own(outer, "ignore") is not null)
            ? null
            : intent;
    }

    public override Dictionary<string, string> TriggerModifiers(string text) =>
        Hcon.Parse(text).ToDictionary(pair => pair.Key, pair => Json.Text(pair.Value));

    public override string? QuestionOf(IElement element) =>
        base.QuestionOf(element) switch
        {
            ['j', ..] text => RequireNoScript(element, "confirm", text),
            var text => text,
        };

    public override Swap ParseSwap(string? text, bool isBoosted = false)
    {
        var unstated = Config["defaultSwap"]?.ToString() ?? "innerHTML";
        var words = (string.IsNullOrWhiteSpace(text) ? unstated : text).Trim().Split(' ', 2);
        var hasStyle = !words[0].Contains(':');
        var modifiers = Hcon.Parse(hasStyle ? words.ElementAtOrDefault(1) : text);
        return new(LongName(hasStyle ? words[0] : unstated))
        {
            IgnoresTitle = Json.IsTrue(modifiers["ignoreTitle"]) || words[0] == "none",
            Strips = (bool?)modifiers["strip"],
            SwapsEmpty = (bool?)modifiers["swapEmpty"],
            Target = modifiers["target"]?.ToString(),
        };
    }

    public override (Swap Swap, string? Selector) ParseOutOfBand(string value)
    {
        var pair = StyleAndSelector().Match(value);
        var swap = ParseSwap(pair.Success ? pair.Groups[1].Value : value);
        return (swap, swap.Target ?? (pair.Success ? pair.Groups[2].Value.Trim() : null));
    }

    public override bool SkipsBlankContent(Swap swap, List<SidePart> parts)
    {
        var hasParts = parts.Exists(part => part.IsUpdate || !Json.IsTrue(Config["allowEmptySwapAfterOOB"]));
        return swap.Style != "delete" && !(swap.SwapsEmpty ?? !hasParts);
    }

    public override Placement Plan(Exchange exchange, Response response)
    {
        var rule = RuleFor(exchange.Element, response.Status);
        string? Ruled(string key) => rule[key]?.ToString();

        var swap = ParseSwap(Ruled("swap") ?? response["HX-Reswap"] ?? exchange.Swap);
        var isRestyled = Ruled("swap") is { } ruled && ruled != exchange.Swap && ruled != response["HX-Reswap"];
        var selector = response["HX-Retarget"] ?? swap.Target ?? Ruled("target");
        var target = selector is null
            ? exchange.Target
            : Selectors.Required(exchange.Element, selector, "The response's target")[0];
        var isSwapForbidden = isRestyled && swap.Style == "none";
        var hasHeader = response["HX-Push-Url"] is not null || response["HX-Replace-Url"] is not null;
        var push = hasHeader ? response["HX-Push-Url"] : Ruled("push") ?? exchange.Push;
        var replace = hasHeader ? response["HX-Replace-Url"] : Ruled("replace") ?? exchange.Replace;
        push ??= replace is null && exchange.IsBoosted ? "true" : null;

        return new()
        {
            Target = target,
            HasOwnTarget = target != exchange.Target && !isSwapForbidden,
            Swap = swap,
            Select = Ruled("select") ?? response["HX-Reselect"] ?? exchange.Select,
            SelectOob = exchange.SelectOob,
            ShouldSwap = true,
            IsFailure = response.Status >= 400 && (!isRestyled || isSwapForbidden),
            IsSwapForbidden = isSwapForbidden,
            Address = AddressChange.To(push, isPush: true, exchange, response)
                ?? AddressChange.To(replace, isPush: false, exchange, response),
        };
    }

    private static string LongName(string style) =>
        style switch
        {
            "before" => "beforebegin",
            "after" => "afterend",
            "prepend" => "afterbegin",
            "append" => "beforeend",
            _ => style,
        };

    private Stated? Inherited(IElement element, string name)
    {
        var handedDown = Json.IsTrue(Config["implicitInheritance"]) ? name : $"{name}:inherited";
        var ancestor = element
            .ParentElement.SelfAndAncestors()
            .FirstOrDefault(outer => (Own(outer, handedDown) ?? Own(outer, $"{name}:inherited:append")) is not null);
        return ancestor is null ? null : Find(ancestor, name);
    }

    private Intent? Stated(IElement element)
    {
        if (Own(element, "action") is { Length: > 0 } action)
        {
            return new(Attribute(element, "method")?.ToUpperInvariant() ?? NativeMethodOf(element), action);
        }

        var verb = Verbs.Append("query").FirstOrDefault(verb => Own(element, verb) is not null);
        return verb is null ? null : new(verb.ToUpperInvariant(), Own(element, verb)!);
    }

    private Intent? Boosted(IElement element, LoadedPage page)
    {
        if (element.LocalName is not ("a" or "form") || Attribute(element, "boost") is null or "false")
        {
            return null;
        }

        var isLink = element.LocalName == "a";
        var url = element.GetAttribute(isLink ? "href" : "action") ?? "";
        var method = NativeMethodOf(element);
        var isOrdinary = isLink
            ? IsOwnWindow(element) && !element.HasAttribute("download") && !url.StartsWith('#')
            : method != "DIALOG";
        return isOrdinary && page.IsLocal(url) ? new(method, url, IsBoosted: true) : null;
    }

    /// <summary>The hx-status rule, or what the noSwap setting says instead.</summary>
    private JsonObject RuleFor(IElement element, int code)
    {
        var status = code.ToString(CultureInfo.InvariantCulture);
        var noSwap = (Config["noSwap"] as JsonArray)?.Select(Json.Text).ToArray() ?? ["204", "304"];
        foreach (var pattern in new[] { status, $"{status[..2]}x", $"{status[0]}xx" })
        {
            if ((noSwap.Contains(pattern) ? "swap:none" : Attribute(element, $"status:{pattern}")) is { } rule)
            {
                return Hcon.Parse(rule);
            }
        }

        return [];
    }

    [GeneratedRegex(@"^(\S+):(.+)")]
    private static partial Regex StyleAndSelector();
}
