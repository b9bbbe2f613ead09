using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>HTML's constraint validation. A browser would stop with a bubble; a test gets an exception.</summary>
internal static partial class Validity
{
    public static bool IsSkipped(IElement form, IElement? submitter) =>
        form.HasAttribute("novalidate") || submitter?.HasAttribute("formnovalidate") == true;

    /// <summary>Checks a field, or all fields of a form.</summary>
    public static void Require(IElement element)
    {
        foreach (var field in element is IHtmlFormElement ? Fields.Of(element) : [element])
        {
            if (IsValidated(field) && Problem(field) is { } problem)
            {
                throw new HtmxTestException(
                    $"A browser would not send this request: {field.StartTag()} {problem}. "
                        + "Correct the field, or test the server's validation with CallAsync."
                );
            }
        }
    }

    public static (decimal Step, decimal Start)? StepOf(IElement input)
    {
        var start = Fields.Number(input.GetAttribute("min")) ?? Fields.Number(input.GetAttribute("value")) ?? 0;
        var step = Fields.Number(input.GetAttribute("step")) is > 0 and var given ? given : 1;
        return input.GetAttribute("step") == "any" ? null : (step, start);
    }

    private static bool IsValidated(IElement field) =>
        Fields.IsControl(field)
        && !Fields.IsButton(field)
        && !Fields.IsDisabled(field)
        && !field.HasAttribute("readonly")
        && Fields.TypeOf(field) != "hidden";

    private static string? Problem(IElement field)
    {
        var value = Fields.ValueOf(field)!;
        if (field.HasAttribute("required") && IsMissing(field, value))
        {
            return "is required";
        }

        return (Fields.TypeOf(field), value) switch
        {
            (_, "") or ("select" or "checkbox" or "radio" or "file" or "range" or "color", _) => null,
            ("number", _) => NumberProblem(field, Fields.Number(value)),
            ("date" or "month" or "week" or "time" or "datetime-local", _) => MomentProblem(field, value),
            ("email", _) when !AreAddresses(field, value) => "holds no email address",
            ("url", _) when !AbsoluteUrl().IsMatch(value) => "holds no URL",
            _ => TextProblem(field, value),
        };
    }

    private static bool IsMissing(IElement field, string value) =>
        Fields.TypeOf(field) switch
        {
            "checkbox" => !Fields.IsChecked(field),
            "radio" => !Fields.RadioGroupOf((IHtmlInputElement)field).Exists(radio => radio.IsChecked),
            "select" => Fields.Chosen(field) is not [var first, ..]
                || (value == "" && !field.HasAttribute("multiple") && first == field.FirstElementChild),
            _ => value == "",
        };

    private static bool AreAddresses(IElement field, string value) =>
        (field.HasAttribute("multiple") ? value.Split(',', StringSplitOptions.TrimEntries) : [value]).All(
            Address().IsMatch
        );

    private static string? NumberProblem(IElement field, decimal? value)
    {
        if (value < Fields.Number(field.GetAttribute("min")) || value > Fields.Number(field.GetAttribute("max")))
        {
            return "is out of range";
        }

        return StepOf(field) is var (step, start) && (value - start) % step is not (0 or null)
            ? "is between two steps"
            : null;
    }

    private static string? MomentProblem(IElement field, string value)
    {
        var isEarly = field.GetAttribute("min") is { } min && string.CompareOrdinal(value, 0, min, 0, value.Length) < 0;
        var isLate = field.GetAttribute("max") is { Length: > 0 } max && string.CompareOrdinal(value, max) > 0;
        return isEarly || isLate ? "is out of range" : null;
    }

    private static string? TextProblem(IElement field, string value)
    {
        var isEdited = value != (field.GetAttribute("value") ?? field.TextContent);
        if (isEdited && value.Length < Fields.Number(field.GetAttribute("minlength")))
        {
            return "is too short";
        }

        var pattern = field is IHtmlInputElement ? field.GetAttribute("pattern") : null;
        return pattern is null || Regex.IsMatch(value, $"^(?:{pattern})$", RegexOptions.ECMAScript)
            ? null
            : "does not fit its pattern";
    }

    [GeneratedRegex(@"^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[\w-]+(\.[\w-]+)*$")]
    private static partial Regex Address();

    [GeneratedRegex("^[a-zA-Z][a-zA-Z0-9+.-]*:.")]
    private static partial Regex AbsoluteUrl();
}
