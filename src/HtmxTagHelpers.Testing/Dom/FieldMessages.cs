namespace HtmxTagHelpers.Testing;

/// <summary>The message that our script shows at a file field.</summary>
internal sealed class FieldMessages
{
    private const string Class = "htmx-upload-error";
    private const string DescribedBy = "aria-describedby";
    private const string Invalid = "aria-invalid";

    private readonly Dictionary<IElement, Action> _removers = [];

    /// <summary>A page that comes back from history has no files.</summary>
    public static void ClearInCopy(IElement copy)
    {
        foreach (var message in Selectors.Within(copy, $".{Class}"))
        {
            var field = copy.QuerySelector($"[{DescribedBy}~='{message.Id}']");
            field?.SetAttribute(DescribedBy, field.GetAttribute(DescribedBy)!.Replace(message.Id!, "").Trim());
            field?.RemoveAttribute(Invalid);
            message.Remove();
        }
    }

    public void Show(IElement field, string text)
    {
        Clear(field);
        var page = field.Owner!;
        var message = page.CreateElement("span");
        message.Id = Enumerable
            .InfiniteSequence(1, 1)
            .Select(number => $"{Class}-{number}")
            .First(id => page.GetElementById(id) is null);
        message.ClassName = Class;
        message.SetAttribute("role", "alert");
        message.TextContent = text;
        (field.Closest("label") ?? field).After(message);

        var description = $"{field.GetAttribute(DescribedBy)} {message.Id}".TrimStart();
        _removers[field] =
            message.Remove + SetUntilUndone(field, Invalid, "true") + SetUntilUndone(field, DescribedBy, description);
    }

    public void Clear(IElement field)
    {
        if (_removers.Remove(field, out var remove))
        {
            remove();
        }
    }

    private static Action SetUntilUndone(IElement element, string name, string value)
    {
        var before = element.GetAttribute(name);
        element.SetAttribute(name, value);
        return before is null ? () => element.RemoveAttribute(name) : () => element.SetAttribute(name, before);
    }
}
