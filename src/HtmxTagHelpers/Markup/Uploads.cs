using System.Globalization;

namespace HtmxTagHelpers;

/// <summary>
/// Turns hx-upload-progress and hx-upload-limit into what our script reads. The words stand on the element, so that
/// other pages do not carry them.
/// </summary>
internal static class Uploads
{
    public const string ProgressName = "hx-upload-progress";
    public const string LimitName = "hx-upload-limit";

    private const string Multipart = "multipart/form-data";

    /// <param name="element">The element that sends the files, or its form.</param>
    /// <param name="selector">The progress element.</param>
    /// <param name="isKnownForm">A form's enctype also holds for its buttons' own requests.</param>
    public static void WriteProgress(HtmxElement element, string selector, bool isKnownForm)
    {
        if (string.IsNullOrWhiteSpace(selector) || selector == ProgressName)
        {
            throw new HtmxException($"{ProgressName} is empty. Give it the selector of a progress element.");
        }

        var attributes = element.Attributes;
        attributes.SetExact("data-htmx-upload-progress", HxSelector.Checked(selector));
        WriteServersRefusal(attributes, Words.Of(element.Context.Http));

        // In any other encoding, htmx sends no file.
        if ((attributes.Get("hx-encoding") ?? attributes.GetExact("enctype")) is not null)
        {
            return;
        }

        if (isKnownForm)
        {
            attributes.SetExact("enctype", Multipart);
        }
        else
        {
            attributes.Set("hx-encoding", Multipart);
            element.Dialect.WriteInheritance(attributes, ["hx-encoding"], inherit: true);
        }
    }

    public static void WriteLimit(HtmxElement element, FileSize limit)
    {
        var attributes = element.Attributes;
        var words = Words.Of(element.Context.Http);
        var size = string.Create(CultureInfo.CurrentCulture, $"{limit.Amount:#,0.######} {words[limit.Unit]}");

        // The script puts the file's name in place of {0}.
        var message = words[element.Context.App.Options.Text.FileTooLarge].Replace("{1}", size);
        attributes.SetExact(
            "data-htmx-upload-limit",
            decimal.Floor(limit.Bytes).ToString(CultureInfo.InvariantCulture)
        );
        attributes.SetExact("data-htmx-upload-message", message);
        WriteServersRefusal(attributes, words);
    }

    public static FileSize ReadLimit(string tagName, string? type, string text)
    {
        // asp-for may give the input its type later.
        var isFileInput =
            tagName.Equals("input", StringComparison.OrdinalIgnoreCase)
            && (type ?? "file").Equals("file", StringComparison.OrdinalIgnoreCase);
        if (!isFileInput)
        {
            throw new HtmxException($"{LimitName} limits the files of one field. Move it to an <input type=\"file\">.");
        }

        return FileSize.Parse(text) ?? throw new HtmxException(FileSize.WhyNot(text));
    }

    private static void WriteServersRefusal(AttributeWriter attributes, Words words) =>
        attributes.SetExact("data-htmx-upload-refusal", words[Words.TooLarge]);
}
