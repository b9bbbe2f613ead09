namespace HtmxTagHelpers.Testing;

/// <summary>Does for hx-keep-query what our script does.</summary>
internal static class KeptQuery
{
    private const string Marker = "data-htmx-keep-query";

    public static List<string> KeysOf(IElement element) =>
        FormValues.InQuery(element.GetAttribute(Marker)).ConvertAll(key => key.Name);

    public static Uri Without(Uri url, Func<string, bool> goes)
    {
        var query = FormValues.InQueryOf(url);
        return query.RemoveAll(value => goes(value.Name)) > 0 ? query.AsQueryOf(url) : url;
    }

    /// <summary>Gives the URL without the keys that the request's own fields replace.</summary>
    public static Uri Clean(Exchange exchange, FormValues values, LoadedPage page)
    {
        var url = page.Dialogs.Resolve(exchange.Element, exchange.Url);
        if (!exchange.Element.HasAttribute(Marker))
        {
            return url;
        }

        // An unticked box, or a list with nothing chosen, sends nothing, and so means that its key goes.
        var unsent = SentFields
            .Of(exchange, page.Dialect)
            .Where(field => Fields.IsCheckable(field) || field is IHtmlSelectElement)
            .Select(field => field.GetAttribute("name"));
        var ownKeys = unsent.Concat(values.Select(value => value.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (page.Dialect.UsesQuery(exchange.Method))
        {
            var filled = values.Where(value => value.Text != "").Select(value => value.Name).ToHashSet();
            values.RemoveAll(value => !filled.Contains(value.Name));
        }

        return Without(
            exchange.Url == exchange.Intent.Url ? url : WithFormsKeys(url, exchange, page),
            ownKeys.Contains
        );
    }

    /// <summary>A button's formaction has taken the place of the URL with the kept keys.</summary>
    private static Uri WithFormsKeys(Uri url, Exchange exchange, LoadedPage page)
    {
        var query = FormValues.InQueryOf(url);
        var added = FormValues
            .InQueryOf(page.Resolve(exchange.Intent.Url))
            .FindAll(value =>
                KeysOf(exchange.Element).Contains(value.Name)
                && !query.Exists(own => own.Name.Equals(value.Name, StringComparison.OrdinalIgnoreCase))
            );
        query.AddRange(added);
        return added.Count > 0 ? query.AsQueryOf(url) : url;
    }
}
