namespace HtmxTagHelpers.Testing;

/// <summary>The fields behind a request, also those that send nothing, such as an unticked box.</summary>
internal static class SentFields
{
    private const string Invariant = "__Invariant";

    public static IEnumerable<IElement> Of(Exchange exchange, Dialect dialect)
    {
        var element = exchange.Element;
        var form = Fields.FormOf(element);
        var sendsForm = form is not null && (!dialect.UsesQuery(exchange.Method) || form == element);
        return dialect
            .Included(element)
            .Prepend(element)
            .SelectMany(root => Selectors.Within(root, Fields.Selector).Prepend(root))
            .Concat(sendsForm ? Fields.Of(form!) : [])
            .Where(field => Fields.IsControl(field) && !Fields.IsButton(field) && !Fields.IsDisabled(field))
            .Where(field => field.HasAttribute("name"));
    }

    /// <summary>The marker that asp-for writes after a number or date field goes with that field's value, and with no other.</summary>
    public static void MatchInvariantMarkers(FormValues values, IDocument document)
    {
        var marked = (
            from marker in Selectors.Within(document, $"[name={Invariant}]")
            let field = marker.PreviousElementSibling
            where field?.GetAttribute("name") is { } name && name == marker.GetAttribute("value")
            select new FormValue(field!.GetAttribute("name")!, Fields.ValueOf(field) ?? "")
        ).ToList();
        var sent = values.Where(value => value.Name == Invariant).Select(value => value.Text).ToList();
        var ofFields = marked.Where(values.Contains).Select(field => field.Name).ToList();
        bool IsReplaced(string name) => values.Get(name) is not null && marked.Exists(field => field.Name == name);

        var wanted = sent.Where(name => ofFields.Contains(name) || !IsReplaced(name)).Union(ofFields).ToList();
        if (!wanted.ToHashSet().SetEquals(sent))
        {
            values.Delete(Invariant);
            wanted.ForEach(name => values.Add(Invariant, name));
        }
    }
}
