namespace HtmxTagHelpers.Testing;

/// <summary>The server keeps the page's query in the URL, but cannot know which keys the fields will send.</summary>
internal static class KeptQuery
{
    public static Uri Clean(Exchange exchange, Uri url, FormValues values, Dialect dialect)
    {
        var element = exchange.Element;
        if (!element.HasAttribute("data-htmx-keep-query"))
        {
            return url;
        }

        // An unticked box, or a list with nothing chosen, sends nothing, and so means that its key goes.
        var unsent = dialect
            .Included(element)
            .Prepend(element)
            .SelectMany(root => Selectors.Within(root, "[name]").Prepend(root))
            .Where(field => (Fields.IsCheckable(field) || field is IHtmlSelectElement) && !Fields.IsDisabled(field))
            .Select(field => field.GetAttribute("name"));
        var ownKeys = unsent.Concat(values.Select(value => value.Name)).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (dialect.UsesQuery(exchange.Method))
        {
            var filled = values.Where(value => value.Text != "").Select(value => value.Name).ToHashSet();
            values.RemoveAll(value => !filled.Contains(value.Name));
        }

        var query = FormValues.InQueryOf(url);
        return query.RemoveAll(value => ownKeys.Contains(value.Name)) > 0 ? query.AsQueryOf(url) : url;
    }
}
