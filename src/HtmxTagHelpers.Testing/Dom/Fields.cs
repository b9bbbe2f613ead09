using System.Globalization;
using System.Runtime.CompilerServices;

namespace HtmxTagHelpers.Testing;

/// <summary>The state of form fields, and the values that HTML takes from it.</summary>
internal static class Fields
{
    public const string Selector = "input,textarea,select";
    private const string FileAsText = "[object File]";

    private static readonly ConditionalWeakTable<IElement, HtmxFile[]> Files = [];

    public static string TypeOf(IElement element) =>
        (element.LocalName, element.GetAttribute("type")?.ToLowerInvariant()) switch
        {
            ("input", var type) => type ?? "text",
            ("button", "button") => "button",
            ("button", "reset") => "reset",
            ("button", null) when element.HasAttribute("commandfor") => "button",
            ("button", _) => "submit",
            var (name, _) => name,
        };

    public static bool IsButton(IElement element) => TypeOf(element) is "submit" or "button" or "reset" or "image";

    public static bool IsSubmitButton(IElement element) => TypeOf(element) is "submit" or "image";

    public static bool IsCheckable(IElement element) => TypeOf(element) is "checkbox" or "radio";

    public static bool IsControl(IElement element) =>
        element.LocalName is "input" or "textarea" or "select" or "button";

    /// <summary>A disabled fieldset spares what is in its first legend.</summary>
    public static bool IsDisabled(IElement element) =>
        IsControl(element)
        && (
            element.HasAttribute("disabled")
            || element
                .SelfAndAncestors()
                .Any(outer =>
                    outer.LocalName == "fieldset"
                    && outer.HasAttribute("disabled")
                    && outer.Children.FirstOrDefault(child => child.LocalName == "legend")?.Contains(element) != true
                )
        );

    public static IElement? FormOf(IElement element) =>
        IsControl(element) && element.GetAttribute("form") is { } id
            ? element.Owner!.GetElementById(id) as IHtmlFormElement
            : ParsedForms.Of(element) ?? element.SelfAndAncestors().OfType<IHtmlFormElement>().FirstOrDefault();

    /// <summary>The field that a label names.</summary>
    public static IElement? ControlOf(IElement label) =>
        label.GetAttribute("for") is { } id
            ? label.Owner!.GetElementById(id)
            : label.QuerySelector("button,input:not([type=hidden]),select,textarea");

    public static IEnumerable<IElement> LabelsOf(IElement field) =>
        IsControl(field) ? field.Owner!.QuerySelectorAll("label").Where(label => ControlOf(label) == field) : [];

    public static bool TakesText(IElement field) =>
        field is IHtmlTextAreaElement or IHtmlInputElement
        && !IsButton(field)
        && TypeOf(field) is not ("checkbox" or "radio" or "file");

    public static void SetText(IElement field, string text)
    {
        (field as IHtmlInputElement)?.Value = text;
        (field as IHtmlTextAreaElement)?.Value = text;
    }

    public static List<IElement> Of(IElement form) =>
        [.. form.Owner!.All.Where(element => IsControl(element) && FormOf(element) == form)];

    public static HtmxFile[] FilesOf(IElement input) => Files.TryGetValue(input, out var files) ? files : [];

    public static void SetFiles(IElement input, HtmxFile[] files) => Files.AddOrUpdate(input, [.. files]);

    public static List<IHtmlInputElement> RadioGroupOf(IHtmlInputElement radio) =>
        string.IsNullOrEmpty(radio.Name)
            ? [radio]
            :
            [
                .. radio
                    .Owner!.All.OfType<IHtmlInputElement>()
                    .Where(other =>
                        other.Name == radio.Name && TypeOf(other) == "radio" && FormOf(other) == FormOf(radio)
                    ),
            ];

    /// <summary>Where the markup checks several radio buttons of a group, the last one wins.</summary>
    public static bool IsChecked(IElement element) =>
        element is IHtmlInputElement { IsChecked: true } input
        && (TypeOf(input) != "radio" || RadioGroupOf(input).FindLast(radio => radio.IsChecked) == input);

    public static List<IHtmlOptionElement> OptionsOf(IElement select) =>
        [.. select.QuerySelectorAll("option").OfType<IHtmlOptionElement>()];

    public static bool IsDisabledOption(IElement option) =>
        option.HasAttribute("disabled")
        || (option.ParentElement is { LocalName: "optgroup" } group && group.HasAttribute("disabled"));

    public static List<IHtmlOptionElement> Chosen(IElement select)
    {
        var options = OptionsOf(select);
        var chosen = options.FindAll(option => option.IsSelected);
        if (select.HasAttribute("multiple"))
        {
            return chosen;
        }

        var isListBox = Number(select.GetAttribute("size")) > 1;
        return chosen.Count > 0 || isListBox
            ? [.. chosen.TakeLast(1)]
            : [.. options.Where(option => !IsDisabledOption(option)).Take(1)];
    }

    /// <summary>The element's value property; null where it has none.</summary>
    public static string? ValueOf(IElement element) =>
        element switch
        {
            IHtmlOptionElement => element.GetAttribute("value") ?? Markup.Collapse(element.TextContent),
            IHtmlSelectElement => Chosen(element) is [var first, ..] ? ValueOf(first) : "",
            IHtmlTextAreaElement area => area.Value.Replace("\r\n", "\n").Replace('\r', '\n'),
            IHtmlButtonElement => element.GetAttribute("value") ?? "",
            IHtmlInputElement when IsCheckable(element) => element.GetAttribute("value") ?? "on",
            IHtmlInputElement when TypeOf(element) == "file" => FilesOf(element).FirstOrDefault()?.Name ?? "",
            IHtmlInputElement input => InputText.Sanitized(input, input.Value),
            _ => null,
        };

    /// <summary>What one field holds, whether or not it is disabled.</summary>
    public static IEnumerable<FormValue> ValuesOf(IElement field)
    {
        if (field.GetAttribute("name") is not { Length: > 0 } name || (IsCheckable(field) && !IsChecked(field)))
        {
            return [];
        }

        return TypeOf(field) switch
        {
            "file" => FilesOf(field).Select(file => new FormValue(name, FileAsText, file)),
            "select" when field.HasAttribute("multiple") => Chosen(field)
                .Select(option => new FormValue(name, ValueOf(option)!)),
            _ => ValueOf(field) is { } value ? [new(name, value)] : [],
        };
    }

    /// <summary>What new FormData(form, submitter) holds.</summary>
    public static FormValues EntriesOf(IElement form, IElement? submitter = null) =>
        [
            .. Of(form)
                .Where(field => !IsDisabled(field) && (!IsButton(field) || field == submitter))
                .SelectMany(Entries),
        ];

    public static void Reset(IElement form)
    {
        foreach (var field in Of(form))
        {
            Files.Remove(field);
            OptionsOf(field).ForEach(option => option.IsSelected = option.HasAttribute("selected"));
            if (field is IHtmlInputElement input && TypeOf(input) != "file")
            {
                input.IsChecked = input.HasAttribute("checked");
                input.Value = input.GetAttribute("value") ?? "";
            }
            else if (field is IHtmlTextAreaElement area)
            {
                area.Value = area.TextContent;
            }
        }
    }

    public static decimal? Number(string? text) =>
        decimal.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;

    private static IEnumerable<FormValue> Entries(IElement field) =>
        (field.GetAttribute("name"), TypeOf(field)) switch
        {
            (var name, "image") => "xy".Select(axis => new FormValue($"{name}.{axis}".TrimStart('.'), "0")),
            (null or "", _) => [],
            (var name, "select") => Chosen(field)
                .Where(option => !IsDisabledOption(option))
                .Select(option => new FormValue(name, ValueOf(option)!)),
            (var name, "file") when FilesOf(field) is [] => [new(name, FileAsText, new("", default))],
            _ => ValuesOf(field),
        };
}
