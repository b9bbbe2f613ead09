namespace HtmxTagHelpers.Testing;

/// <summary>For ResetForm: a form that came back rejected has the rejected values for its defaults, so the earlier ones are kept.</summary>
internal sealed class Rejections
{
    private readonly Dictionary<IElement, IElement> _earlier = [];

    /// <summary>For before the swap. Gives what to do after it.</summary>
    public Action Watch(Exchange exchange, Response response)
    {
        var isRejection =
            response.Status >= 400
            || response.Text.Contains("-validation-error")
            || response.Text.Contains("validation-summary-errors");
        if (exchange.Method == "GET" || !isRejection || Fields.FormOf(exchange.Element) is not { } form)
        {
            return () => { };
        }

        var place = Selectors.Within(form.Owner!, "form").IndexOf(form);
        var earlier = FieldsOf(form).ConvertAll(field => _earlier.GetValueOrDefault(field) ?? (IElement)field.Clone());
        return () =>
        {
            var replacement = form.IsInPage() ? form : Selectors.Within(form.Owner!, "form").ElementAtOrDefault(place);
            foreach (var field in replacement is null ? [] : FieldsOf(replacement))
            {
                if (earlier.FindLast(before => KeyOf(before) == KeyOf(field)) is { } before)
                {
                    _earlier[field] = before;
                }
            }
        };
    }

    public void Undo(IElement form)
    {
        foreach (var field in FieldsOf(form))
        {
            if (_earlier.Remove(field, out var before) || field.ClassList.Contains("input-validation-error"))
            {
                SetDefault(field, before);
            }

            field.ClassList.Remove("input-validation-error");
        }

        foreach (var message in Selectors.Within(form, ".field-validation-error,.validation-summary-errors"))
        {
            message.ClassName = message
                .ClassName!.Replace("field-validation-error", "field-validation-valid")
                .Replace("summary-errors", "summary-valid");
            (message.QuerySelector("ul") ?? message).TextContent = "";
        }
    }

    private static List<IElement> FieldsOf(IElement form) =>
        Fields
            .Of(form)
            .FindAll(field =>
                field.HasAttribute("name")
                && !Fields.IsButton(field)
                && Fields.TypeOf(field) is not ("hidden" or "file")
            );

    private static string KeyOf(IElement field) =>
        $"{field.GetAttribute("name")} {(Fields.IsCheckable(field) ? Fields.ValueOf(field) : "")}";

    private static void SetDefault(IElement field, IElement? before)
    {
        if (field is IHtmlTextAreaElement)
        {
            field.TextContent = before?.TextContent ?? "";
        }
        else if (field is IHtmlSelectElement)
        {
            var chosen = before?.QuerySelectorAll("[selected]").Select(Fields.ValueOf).ToList() ?? [];
            Fields
                .OptionsOf(field)
                .ForEach(option => Set(option, "selected", chosen.Contains(Fields.ValueOf(option)) ? "" : null));
        }
        else
        {
            var name = Fields.IsCheckable(field) ? "checked" : "value";
            Set(field, name, before?.GetAttribute(name));
        }
    }

    private static void Set(IElement element, string attribute, string? value)
    {
        element.RemoveAttribute(attribute);
        if (value is not null)
        {
            element.SetAttribute(attribute, value);
        }
    }
}
