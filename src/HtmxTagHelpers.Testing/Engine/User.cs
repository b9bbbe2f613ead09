namespace HtmxTagHelpers.Testing;

/// <summary>Does what a user does to fields, and fires the events that a browser would.</summary>
internal sealed class User(LoadedPage page)
{
    private readonly DefaultActions _browser = new(page);

    public void Click(IElement element)
    {
        RequireEnabled(element.Closest("button") ?? element);
        Fire(element, "mousedown");
        page.Focused = element.Closest("a[href],button,input,select,textarea,[tabindex]");
        Fire(element, "mouseup");

        if (Fields.IsCheckable(element))
        {
            page.Drafts.NoteEntry(element);
        }

        // A box has its new state while the click is heard.
        var isChanged = element is IHtmlInputElement box && Fields.IsCheckable(box) && Toggle(box);
        var goesOn = Fire(element, "click");
        if (isChanged)
        {
            Changed(element);
        }
        else if (goesOn && ControlOf(element) is { } control)
        {
            Click(control);
        }
        else if (goesOn)
        {
            _browser.Activate(element);
        }
    }

    public void Fill(IElement field, string text)
    {
        var type = Fields.TypeOf(field);
        var takesText =
            field is IHtmlTextAreaElement or IHtmlInputElement
            && !Fields.IsButton(field)
            && type is not ("checkbox" or "radio" or "file");
        Require(takesText, field, "takes no text. Use SelectAsync, SetCheckedAsync or AttachAsync where they fit");
        Require(!field.HasAttribute("readonly"), field, "is read-only");
        RequireEnabled(field);
        var isOfFormat =
            type is not ("number" or "date" or "month" or "time" or "datetime-local")
            || text == ""
            || InputText.Sanitized(field, text) != "";
        Require(isOfFormat, field, $"cannot hold '{text}'. Write it as HTML does, such as 1.5 or 2030-01-31");

        var before = Fields.ValueOf(field);
        var room = type == "number" ? null : Fields.Number(field.GetAttribute("maxlength"));
        var typed = room is >= 0 && text.Length > room ? text[..(int)room] : text;
        page.Drafts.NoteEntry(field);
        page.Focused = field;
        FireFocus(field, "focus", "focusin");
        Fire(field, "keydown");
        (field as IHtmlInputElement)?.Value = typed;
        (field as IHtmlTextAreaElement)?.Value = typed;
        Fire(field, "input");
        Fire(field, "keyup");
        if (Fields.ValueOf(field) != before)
        {
            Fire(field, "change");
        }

        FireFocus(field, "blur", "focusout");
    }

    public void SetChecked(IElement box, bool isChecked)
    {
        Require(Fields.IsCheckable(box), box, "is no checkbox or radio button");
        if (Fields.IsChecked(box) != isChecked)
        {
            Require(isChecked || Fields.TypeOf(box) != "radio", box, "cannot be unchecked. Check another of its group");
            Click(box);
        }
    }

    public void Select(IElement select, string[] wanted)
    {
        Require(select is IHtmlSelectElement, select, "is no select");
        Require(wanted.Length == 1 || select.HasAttribute("multiple"), select, "takes exactly one option");
        RequireEnabled(select);
        var options = Fields.OptionsOf(select);
        var chosen = Array.ConvertAll(wanted, name =>
            options.Find(option => Fields.ValueOf(option) == name)
            ?? options.Find(option => Markup.Collapse(option.TextContent) == name)
            ?? throw new HtmxTestException($"The select has no option '{name}'.{Markup.Near(select)}")
        );
        Array.ForEach(chosen, option => Require(!Fields.IsDisabledOption(option), option, "is disabled"));
        page.Drafts.NoteEntry(select);
        options.ForEach(option => option.IsSelected = Array.Exists(chosen, other => other == option));
        Changed(select);
    }

    public void Attach(IElement input, HtmxFile[] files)
    {
        Require(Fields.TypeOf(input) == "file", input, "is no file input");
        Require(files.Length <= 1 || input.HasAttribute("multiple"), input, "takes one file only");
        RequireEnabled(input);
        page.Drafts.NoteEntry(input);
        Fields.SetFiles(input, files);
        page.Uploads.IsRefused(input);
        Changed(input);
    }

    public void Submit(IElement form)
    {
        Require(form is IHtmlFormElement, form, "is no form");
        _browser.Submit(form, submitter: null);
    }

    private static void Require(bool condition, IElement element, string otherwise)
    {
        if (!condition)
        {
            throw new HtmxTestException($"{element.StartTag()} {otherwise}.");
        }
    }

    private static void RequireEnabled(IElement element) =>
        Require(!Fields.IsDisabled(element), element, "is disabled");

    private static bool Toggle(IHtmlInputElement box)
    {
        var wasChecked = Fields.IsChecked(box);
        if (Fields.TypeOf(box) == "checkbox")
        {
            box.IsChecked = !wasChecked;
            return true;
        }

        Fields.RadioGroupOf(box).ForEach(radio => radio.IsChecked = radio == box);
        return !wasChecked;
    }

    /// <summary>The field that a click on a label is passed to.</summary>
    private static IElement? ControlOf(IElement clicked)
    {
        if (clicked.Closest("label,a[href],button,input,select,textarea") is not IHtmlLabelElement label)
        {
            return null;
        }

        return label.GetAttribute("for") is { } id
            ? label.Owner!.GetElementById(id)
            : label.QuerySelector("button,input:not([type=hidden]),select,textarea");
    }

    private void Changed(IElement field)
    {
        Fire(field, "input");
        Fire(field, "change");
    }

    private void FireFocus(IElement field, string own, string bubbling)
    {
        page.Triggers.Fire(new(own, field) { IsByUser = true, Bubbles = false });
        Fire(field, bubbling);
    }

    private bool Fire(IElement element, string name) => page.Triggers.Fire(new(name, element) { IsByUser = true });
}
