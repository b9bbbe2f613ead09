namespace HtmxTagHelpers;

/// <summary>Turns hx-dialog, hx-validate-fields and hx-confirm-leave into what our script reads.</summary>
internal static class FormAttributes
{
    public const string DialogName = "hx-dialog";
    public const string ValidateFieldsName = "hx-validate-fields";
    public const string ConfirmLeaveName = "hx-confirm-leave";

    /// <summary>Gives whether it is one of the three.</summary>
    public static bool TryRead(HtmxElement element, AttributeWriter.Entry attribute)
    {
        bool Is(string name) => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
        if (Is(ConfirmLeaveName))
        {
            // Razor writes a true value as the attribute's own name.
            var question = AttributeWriter.TextOf(attribute.Value);
            WriteConfirmLeave(element, Is(question) ? null : question);
        }
        else if (Is(DialogName) && IsOn(attribute))
        {
            WriteDialog(element);
        }
        else if (Is(ValidateFieldsName) && IsOn(attribute))
        {
            WriteValidateFields(element);
        }

        return Is(ConfirmLeaveName) || Is(DialogName) || Is(ValidateFieldsName);
    }

    public static void WriteDialog(HtmxElement element)
    {
        Require(element, DialogName, "a");
        element.Context.Http.SetFeature(DialogLinks.Present);
        element.Attributes.SetExact("data-htmx-dialog", "");

        // Or a boosted layout would follow the link as well.
        element.Attributes.Set("hx-boost", "false");
        element.OpensDialog = true;
    }

    public static void WriteValidateFields(HtmxElement element)
    {
        Require(element, ValidateFieldsName, "form");
        element.Attributes.SetExact("data-htmx-validate-fields", "");
    }

    public static void WriteConfirmLeave(HtmxElement element, string? question)
    {
        Require(element, ConfirmLeaveName, "form");
        var text = string.IsNullOrWhiteSpace(question)
            ? Words.Of(element.Context.Http)[Words.DiscardChanges]
            : question;
        element.Attributes.SetExact("data-htmx-confirm-leave", text);
    }

    private static bool IsOn(AttributeWriter.Entry attribute) =>
        AttributeWriter.TextOf(attribute.Value) switch
        {
            "false" => false,
            "" or "true" => true,
            var text when text.Equals(attribute.Name, StringComparison.OrdinalIgnoreCase) => true,
            var text => throw new HtmxException(
                $"{attribute.Name} takes no value, and has '{text}'. Remove it, or write true or false."
            ),
        };

    private static void Require(HtmxElement element, string attribute, string tag)
    {
        element.Context.App.RequireRegistration(attribute);
        if (element.Tag?.Equals(tag, StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new HtmxException($"{attribute} works on <{tag}> only. Move it there.");
        }
    }
}
