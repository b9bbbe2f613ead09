namespace HtmxTagHelpers.Testing;

/// <summary>Does what a user does to fields, and fires the events that a browser would.</summary>
internal sealed class User(LoadedPage page)
{
    private readonly DefaultActions _browser = new(page);

    public static void RequireEnabled(IElement element) => Require(!Fields.IsDisabled(element), element, "is disabled");

    public void Click(IElement element)
    {
        RequireEnabled(element.Closest("button") ?? element);
        page.Reach.Require(element);
        PointAt(element);
        Fire(element, "pointerdown");
        Fire(element, "mousedown");
        page.Focus.MoveTo(element.Closest(Focus.Focusable));
        Fire(element, "pointerup");
        Fire(element, "mouseup");
        Activate(element);
    }

    /// <summary>The click itself, which a key or a label can cause too.</summary>
    public void Activate(IElement element)
    {
        if (Fields.IsCheckable(element))
        {
            page.Drafts.NoteEntry(element);
        }

        // A box has its new state while the click is heard.
        var isChanged = element is IHtmlInputElement box && Fields.IsCheckable(box) && Toggle(box);
        var goesOn = Fire(element, "click");
        page.Modals.NoteClick(element);
        if (isChanged)
        {
            Changed(element);
        }
        else if (goesOn && ControlOf(element) is { } control)
        {
            RequireEnabled(control);
            page.Focus.MoveTo(page.Reach.Has(control) ? control : page.Focus.Element);
            Activate(control);
        }
        else if (goesOn)
        {
            _browser.Activate(element);
        }
    }

    public void Fill(IElement field, string text)
    {
        var type = Fields.TypeOf(field);
        Require(
            Fields.TakesText(field),
            field,
            "takes no text. Use SelectAsync, SetCheckedAsync or AttachAsync where they fit"
        );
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
        var lastKey = typed is [.., var last] ? $"{last}" : "Backspace";
        page.Reach.Require(field);
        page.Drafts.NoteEntry(field);
        page.Focus.MoveTo(field);
        Fire(field, "keydown", lastKey);
        Fire(field, "keypress", lastKey);
        Fire(field, "beforeinput");
        Fields.SetText(field, typed);
        Fire(field, "input");
        Fire(field, "keyup", lastKey);
        if (Fields.ValueOf(field) != before)
        {
            Fire(field, "change");
        }

        page.Focus.Leave();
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
        page.Reach.Require(select);
        page.Drafts.NoteEntry(select);
        page.Focus.MoveTo(select);
        options.ForEach(option => option.IsSelected = Array.Exists(chosen, other => other == option));
        Changed(select);
    }

    public void Attach(IElement input, HtmxFile[] files)
    {
        Require(Fields.TypeOf(input) == "file", input, "is no file input");
        Require(files.Length <= 1 || input.HasAttribute("multiple"), input, "takes one file only");
        RequireEnabled(input);

        // A styled upload hides its input, and shows the label.
        page.Reach.Require(Fields.LabelsOf(input).FirstOrDefault(page.Reach.Has) ?? input);
        page.Drafts.NoteEntry(input);
        Fields.SetFiles(input, files);
        page.Uploads.IsRefused(input);
        Changed(input);
    }

    public void Submit(IElement form)
    {
        Require(form is IHtmlFormElement, form, "is no form");
        page.Reach.Require(form);
        _browser.Submit(form, submitter: null);
    }

    public bool Fire(IElement element, string name, string? key = null) =>
        page.Triggers.Fire(new(name, element) { IsByUser = true, Key = key });

    private static void Require(bool condition, IElement element, string otherwise)
    {
        if (!condition)
        {
            throw new HtmxTestException($"{element.StartTag()} {otherwise}.");
        }
    }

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
    private static IElement? ControlOf(IElement clicked) =>
        clicked.Closest("label,a[href],button,input,select,textarea") is IHtmlLabelElement label
            ? Fields.ControlOf(label)
            : null;

    private void PointAt(IElement element)
    {
        var last = page.Hovered?.IsInPage() == true ? page.Hovered : null;
        page.Hovered = element;
        if (last == element)
        {
            return;
        }

        Cross(last, element, "mouseout", "mouseleave");
        Cross(element, last, "mouseover", "mouseenter");
    }

    private void Cross(IElement? element, IElement? other, string bubbling, string own)
    {
        if (element is not null)
        {
            Fire(element, bubbling);
        }

        foreach (var crossed in element.SelfAndAncestors().Except(other.SelfAndAncestors()))
        {
            page.Triggers.Fire(new(own, crossed) { IsByUser = true, Bubbles = false });
        }
    }

    private void Changed(IElement field)
    {
        Fire(field, "input");
        Fire(field, "change");
    }
}
