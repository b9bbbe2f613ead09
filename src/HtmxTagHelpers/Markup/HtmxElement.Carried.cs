namespace HtmxTagHelpers;

// Values that come from elsewhere, the page's query and the browser's state, and give way to the element's own.
internal sealed partial class HtmxElement
{
    /// <summary>Tells our script which keys were kept: they give way to fields and state, and follow a formaction.</summary>
    private const string KeepsQueryMarker = "data-htmx-keep-query";

    private List<string> ValueKeys() =>
        [
            .. _link.Values.Keys,
            .. JsonAttribute.NamesIn(Attributes.GetJson("hx-vals")),
            .. _values.Select(value => value.Key),
        ];

    private List<string> OwnKeys()
    {
        var keys = ValueKeys();
        if (Attributes.GetExact("name") is { Length: > 0 } name)
        {
            keys.Add(name);
        }

        return keys;
    }

    /// <summary>Where the browser would send a form without an action. With hx-keep-query, that chooses the query.</summary>
    private ResolvedLink ResolveOwnAddress()
    {
        var address = Context.Links.ResolveOwnPath(_link, Verb);
        var query = KeptQuery is null ? OwnAddress.QueryOf(Context.Http.Request, StateKeys ?? []) : "";
        var hasQuery = query.Length > 0 && address.Url.Contains('?');
        return address with { Url = hasQuery ? $"{address.Url}&{query[1..]}" : address.Url + query };
    }

    private void WriteKeptQuery(KeptQuery kept, ResolvedLink? generated)
    {
        if (!HasRequest)
        {
            throw new HtmxException(
                "hx-keep-query adds to the element's own URL, and it has none. Add a verb such as hx-get."
            );
        }

        var request = Context.Http.Request;
        var url = kept.AddTo(generated?.Url ?? Urls.ForBrowser(_url!, request), request.QueryString);
        Attributes.Set((generated?.Verb ?? Verb).Attribute(), url);
        Attributes.SetExact(KeepsQueryMarker, string.Join('&', kept.Carried.Distinct()));
    }

    private void WriteState(string[] listed)
    {
        // The script cannot see a route value in the path, which a value in the body would override.
        var keys = listed.Except(HasRequest ? ValueKeys() : [], StringComparer.OrdinalIgnoreCase);
        IncludedState.Write(Attributes, keys, Context.Http);
    }
}
