using System.Text;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers.Testing;

// What htmx 2 sends.
internal sealed partial class Htmx2Dialect
{
    public override bool UsesQuery(string method) =>
        Config["methodsThatUseUrlParams"] is JsonArray methods
            ? methods.Any(listed => method.Equals(listed?.ToString(), StringComparison.OrdinalIgnoreCase))
            : method is "GET" or "DELETE";

    public override FormValues CollectValues(Exchange exchange, bool validates)
    {
        var element = exchange.Element;
        var isValidated =
            (element is IHtmlFormElement && !element.HasAttribute("novalidate")) || Own(element, "validate") == "true";
        var collector = new Collector(
            validates && isValidated && exchange.Submitter?.HasAttribute("formnovalidate") != true
        );

        // The form's values win over those of the same name from elsewhere.
        FormValues ofForm = [];
        FormValues values = [];
        if (exchange.Intent.Method != "GET" && Fields.FormOf(element) is { } form)
        {
            collector.Add(form, ofForm);
        }

        collector.Add(element, values);
        var isButton = element is IHtmlButtonElement || Fields.TypeOf(element) == "submit";
        if ((exchange.Submitter ?? (isButton ? element : null)) is { } button && Fields.TypeOf(button) != "image")
        {
            ofForm.AddRange(Fields.ValuesOf(button));
        }

        foreach (var included in Included(element))
        {
            var inner = included is IHtmlFormElement ? [] : Selectors.Within(included, Fields.Selector);
            inner.Prepend(included).ToList().ForEach(field => collector.Add(field, values));
        }

        values.Override(ofForm);
        values.Override(ToValues(exchange.Relocation?.Values ?? []));
        if (element.SelfAndAncestors().Any(outer => Has(outer, "vars")))
        {
            throw Markup.NeedsScript(element, "hx-vars");
        }

        values.Override(ToValues(Merged(element, "vals")));
        return Filtered(values, Attribute(element, "params"));
    }

    public override void AddHeaders(Exchange exchange)
    {
        var element = exchange.Element;
        Dictionary<string, string?> headers = new()
        {
            ["HX-Request"] = "true",
            ["HX-Trigger"] = element.GetAttribute("id"),
            ["HX-Trigger-Name"] = element.GetAttribute("name"),
            ["HX-Target"] = NullIfEmpty((exchange.Unboosted ?? exchange).Target.GetAttribute("id")),
            ["HX-Prompt"] = exchange.PromptAnswer,
        };
        foreach (var (name, value) in Merged(element, "headers").Where(header => header.Value is not null))
        {
            headers[name] = headers.GetValueOrDefault(name) ?? Json.Text(value);
        }

        // htmx 2 sends Latin-1 letters as raw bytes, which HttpClient refuses. The library reads both forms alike.
        foreach (var (name, value) in headers.Where(header => header.Value is not null))
        {
            var isPlain = Ascii.IsValid(value) && !value!.Contains('\n');
            exchange.Headers[name] = isPlain ? value! : Uri.EscapeDataString(value!);
            if (!isPlain)
            {
                exchange.Headers[$"{name}-URI-AutoEncoded"] = "true";
            }
        }
    }

    public override Uri WithValues(Uri url, FormValues values) => values.AppendedTo(url);

    public override Exchange? Restoring(IElement historyElement, Uri url)
    {
        var exchange = Exchange.Restoring(historyElement, url, "innerHTML");
        exchange.Headers["HX-Current-URL"] = url.AbsoluteUri;
        if (!Json.IsFalse(Config["historyRestoreAsHxRequest"]))
        {
            exchange.Headers["HX-Request"] = "true";
        }

        return Json.IsTrue(Config["refreshOnHistoryMiss"]) ? null : exchange;
    }

    protected override IEnumerable<IElement> IncludedBy(IElement element, Stated include)
    {
        var found = Selectors.All(element, include.Value, include.Owner);
        var inherits = Selectors.Split(include.Value).Contains("inherit");
        var outer = element.ParentElement.SelfAndAncestors().FirstOrDefault(ancestor => Has(ancestor, "include"));
        return inherits && outer is not null ? [.. found, .. Included(outer)] : found;
    }

    private static FormValues ToValues(JsonObject json) =>
        [
            .. json.SelectMany(entry =>
                entry.Value switch
                {
                    JsonArray items => items.Select(item => new FormValue(entry.Key, Json.Text(item))),
                    JsonObject nested => [new(entry.Key, Json.Stringify(nested))],
                    var value => [new(entry.Key, Json.Text(value))],
                }
            ),
        ];

    private static FormValues Filtered(FormValues values, string? filter)
    {
        static string[] Names(string list) => list.Split(',', StringSplitOptions.TrimEntries);

        return filter switch
        {
            null or "*" => values,
            "none" => [],
            ['n', 'o', 't', ' ', .. var list] => [.. values.Where(value => !Names(list).Contains(value.Name))],
            _ => [.. Names(filter).SelectMany(name => values.Where(value => value.Name == name))],
        };
    }

    /// <summary>All ancestors add their keys, whatever the settings say about inheritance.</summary>
    private JsonObject Merged(IElement element, string name)
    {
        JsonObject merged = [];
        var texts = element.SelfAndAncestors().Select(outer => Own(outer, name)?.Trim()).OfType<string>();
        foreach (var text in texts.TakeWhile(text => text != "unset"))
        {
            var json = RequireNoScript(element, name, text).StartsWith('{') ? text : $"{{{text}}}";
            foreach (var (key, value) in Json.Object(json, $"hx-{name} of {element.StartTag()}"))
            {
                merged[key] ??= value?.DeepClone();
            }
        }

        return merged;
    }

    /// <summary>Takes each field once.</summary>
    private sealed class Collector(bool validates)
    {
        private readonly HashSet<IElement> _seen = new(ReferenceEqualityComparer.Instance);

        public void Add(IElement element, FormValues values)
        {
            if (!_seen.Add(element))
            {
                return;
            }

            if (validates)
            {
                Validity.Require(element);
            }

            if (element is IHtmlFormElement)
            {
                AddForm(element, values);
            }
            else if (Fields.TypeOf(element) is not ("button" or "submit") && !IsSwitchedOff(element))
            {
                values.AddRange(Fields.ValuesOf(element));
            }
        }

        private static bool IsSwitchedOff(IElement field) =>
            field.HasAttribute("disabled") || field.Closest("fieldset[disabled]") is not null;

        private void AddForm(IElement form, FormValues values)
        {
            foreach (var seenBefore in Fields.Of(form).Where(field => !_seen.Add(field)))
            {
                var own = Fields.ValuesOf(seenBefore).ToList();
                values.RemoveAll(own.Contains);
            }

            values.AddRange(Fields.EntriesOf(form).Where(value => value.File is not { Name: "" }));
        }
    }
}
