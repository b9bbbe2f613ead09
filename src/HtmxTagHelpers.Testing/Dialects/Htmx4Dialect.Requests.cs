using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

// What htmx 4 sends, and what our script adds so that a view sends the same as on htmx 2.
internal sealed partial class Htmx4Dialect
{
    public override bool UsesQuery(string method) => method is "GET" or "DELETE";

    public override FormValues CollectValues(Exchange exchange, bool validates)
    {
        var element = exchange.Element;
        var values = FieldValues(exchange, validates);
        var stated = ObjectIn(element, "vals");
        foreach (var (name, value) in stated.Concat(exchange.Relocation?.Values ?? []))
        {
            values.Set(name, Json.Text(value));
        }

        foreach (var (name, value) in HiddenByUs(element, "vals", exchange.Settings?.Field))
        {
            values.Set(name, Json.Text(value));
        }

        foreach (var (name, value) in stated)
        {
            if (value is JsonObject wrapper && wrapper["repeated"] is JsonArray items)
            {
                values.Delete(name);
                values.AddRange(items.Select(item => new FormValue(name, Json.Text(item))));
            }
        }

        if (Attribute(element, "filter-params") is { } filter and not "*")
        {
            var excepts = filter.StartsWith("not ", StringComparison.Ordinal);
            var names = (excepts ? filter[4..] : filter).Split(',');
            values.RemoveAll(value => names.Contains(value.Name) == excepts);
        }

        return values;
    }

    public override void AddHeaders(Exchange exchange)
    {
        var element = exchange.Element;
        var headers = exchange.Headers;
        var isFull = exchange.Target is IHtmlBodyElement || exchange.Select is not null;

        // htmx names the target before HX-Location or our boost defaults have chosen another.
        var namedTarget = exchange.Relocation is null ? (exchange.Unboosted ?? exchange).Target : exchange.OwnTarget;
        headers["HX-Request"] = "true";
        headers["HX-Request-Type"] = isFull ? "full" : "partial";
        headers["HX-Source"] = Identifier(element);
        headers["HX-Target"] = Identifier(namedTarget);
        headers["Accept"] = "text/html";
        if (exchange.Settings is not null && element.GetAttribute("name") is { Length: > 0 } name)
        {
            headers["HX-Trigger-Name"] = EncodeUri(name);
        }

        foreach (var (key, value) in ObjectIn(element, "headers"))
        {
            headers[key] = Json.Text(value);
        }

        foreach (var (key, value) in HiddenByUs(element, "headers", exchange.Settings?.Header, "HX-Fragment"))
        {
            headers.TryAdd(key, Json.Text(value));
        }
    }

    public override Uri WithValues(Uri url, FormValues values)
    {
        var query = FormValues.InQueryOf(url);
        query.Override(values);
        return values.Count == 0 ? url : query.AsQueryOf(url);
    }

    public override Exchange? Restoring(IElement historyElement, Uri url)
    {
        var exchange = Exchange.Restoring(historyElement, url, "outerSync");
        exchange.Headers["HX-Request-Type"] = "full";
        return Config["history"]?.ToString() == "reload" ? null : exchange;
    }

    protected override IEnumerable<IElement> IncludedBy(IElement element, Stated include) =>
        Selectors.All(element, include.Value);

    private static string Identifier(IElement element) =>
        element.GetAttribute("id") is { Length: > 0 } id ? $"{element.LocalName}#{EncodeUri(id)}" : element.LocalName;

    private static string EncodeUri(string text) => NotInUri().Replace(text, run => Uri.EscapeDataString(run.Value));

    private static IEnumerable<IElement> FieldsIn(IElement element, bool usesQuery)
    {
        if (element is IHtmlButtonElement)
        {
            return [element];
        }

        var isField = element.LocalName is "input" or "select" or "textarea" or "fieldset";
        return isField || (!usesQuery && element is not IHtmlBodyElement)
            ? Selectors.Within(element, Fields.Selector).Prepend(element).Where(Fields.IsControl)
            : [];
    }

    private FormValues FieldValues(Exchange exchange, bool validates)
    {
        var element = exchange.Element;
        var usesQuery = UsesQuery(exchange.Method);
        var form = usesQuery ? element as IHtmlFormElement : Fields.FormOf(element);
        var isValidated = Own(element, "validate") is { } stated
            ? stated == "true"
            : element is IHtmlFormElement && !Validity.IsSkipped(element, exchange.Submitter);
        var included = Included(element).ToList();
        if (validates && isValidated)
        {
            included.Prepend(form ?? element).ToList().ForEach(Validity.Require);
        }

        var values = form is null ? [] : Fields.EntriesOf(form);
        var seen = new HashSet<IElement>(form is null ? [] : Fields.Of(form), ReferenceEqualityComparer.Instance);
        void Add(IEnumerable<IElement> fields) =>
            values.AddRange(
                fields.Where(field => !Fields.IsDisabled(field) && seen.Add(field)).SelectMany(Fields.ValuesOf)
            );

        Add(form is null ? FieldsIn(element, usesQuery) : []);
        if (
            (exchange.Submitter ?? (form is not null && Fields.TypeOf(element) == "submit" ? element : null)) is
            { } button
        )
        {
            values.AddRange(Fields.ValuesOf(button));
            seen.Add(button);
        }

        Add(included.SelectMany(other => FieldsIn(other, usesQuery: false)));
        return values;
    }

    private JsonObject ObjectIn(IElement element, string name) =>
        Hcon.Parse(RequireNoScript(element, name, Attribute(element, name) ?? ""));

    /// <summary>An element's own attribute hides the inherited one, even when it holds only what we put there.</summary>
    private JsonObject HiddenByUs(IElement element, string name, params string?[] ourKeys)
    {
        var onlyKey = SingleKey().Match(Own(element, name) ?? "").Groups[1].Value;
        return ourKeys.Contains(onlyKey) && Inherited(element, name)?.Value is ['{', ..] json ? Hcon.Parse(json) : [];
    }

    [GeneratedRegex("""^\{"([^"]+)":"[^"]*"\}$""")]
    private static partial Regex SingleKey();

    [GeneratedRegex("[^-A-Za-z0-9;,/?:@&=+$_.!~*'()#]+")]
    private static partial Regex NotInUri();
}
