using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Tells, whether a form or field of new content is the same as one of the old.</summary>
internal static partial class Records
{
    private static readonly string[] Verbs = ["get", "post", "put", "patch", "delete"];

    public static bool TakesInput(IElement element) =>
        Fields.IsControl(element) && !Fields.IsButton(element) && Fields.TypeOf(element) != "hidden";

    public static string? Own(IElement element, string name) =>
        element.GetAttribute($"hx-{name}") ?? element.GetAttribute($"data-hx-{name}");

    public static string? VerbOf(IElement element) => Array.Find(Verbs, verb => Own(element, verb) is not null);

    /// <summary>The verb and the URL of the element's own request, and the values that it states.</summary>
    public static string RequestOf(IElement element)
    {
        var plain = element.GetAttribute("formaction")
            ?? element.GetAttribute("action")
            ?? element.GetAttribute("href");
        var request = VerbOf(element) is { } verb ? $"{verb} {Own(element, verb)}" : plain;
        return request + Token().Replace(Own(element, "vals") ?? "", "");
    }

    /// <summary>The same for each version of one record.</summary>
    public static string KeyOf(IElement? form)
    {
        var inputs = form?.QuerySelectorAll("input").ToList() ?? [];
        var boxes = inputs.Where(Fields.IsCheckable).Select(box => box.GetAttribute("name")).ToList();
        var hidden = inputs
            .Where(input => Fields.TypeOf(input) == "hidden" && !boxes.Contains(input.GetAttribute("name")))
            .Where(input => !Passing().IsMatch(input.GetAttribute("name") ?? ""))
            .Select(input => $"{input.GetAttribute("name")}={input.GetAttribute("value")}");
        return form is null ? "" : $"{RequestOf(form)} {string.Join('&', hidden)}";
    }

    public static string KeyOfField(IElement field) =>
        string.Join(
            ' ',
            field.GetAttribute("name") ?? field.Id,
            Fields.TypeOf(field),
            Fields.IsCheckable(field) ? field.GetAttribute("value") : "",
            Fields.FormOf(field) is { } form ? KeyOf(form) : RequestOf(field)
        );

    public static IElement? ReplacementOf(IElement draft, List<IElement> roots) =>
        In(roots)
            .Where(other =>
                draft is IHtmlFormElement
                    ? other is IHtmlFormElement && KeyOf(other) == KeyOf(draft)
                    : TakesInput(other) && KeyOfField(other) == KeyOfField(draft)
            )
            .Only();

    /// <summary>Whether both are forms whose hidden values are equal, the row version too.</summary>
    public static bool AreOneVersion(IElement draft, IElement replacement)
    {
        static IEnumerable<string?> HiddenValues(IElement form) =>
            form.QuerySelectorAll("input[type=hidden]:not([name^=__])").Select(input => input.GetAttribute("value"));

        return draft is IHtmlFormElement && HiddenValues(draft).SequenceEqual(HiddenValues(replacement));
    }

    public static IEnumerable<IElement> In(IEnumerable<IElement> roots) =>
        roots.SelectMany(root => root.QuerySelectorAll("*").Prepend(root));

    public static IElement? Only(this IEnumerable<IElement> matches) =>
        matches.Take(2).ToList() is [var only] ? only : null;

    [GeneratedRegex("\"__RequestVerificationToken\":\"[^\"]*\"")]
    private static partial Regex Token();

    /// <summary>Hidden fields that change while the record stays the same.</summary>
    [GeneratedRegex("version|stamp|etag|concurrency|^__", RegexOptions.IgnoreCase)]
    private static partial Regex Passing();
}
