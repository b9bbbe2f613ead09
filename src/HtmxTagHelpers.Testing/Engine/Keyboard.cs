namespace HtmxTagHelpers.Testing;

/// <summary>Presses Enter, Escape or Tab, and does what the browser then does.</summary>
internal sealed class Keyboard(LoadedPage page, User user)
{
    public static readonly string[] Keys = ["Enter", "Escape", "Tab"];

    /// <summary>On the body, the key goes to wherever the focus is.</summary>
    public void Press(IElement element, string key)
    {
        if (element.LocalName is not ("body" or "html"))
        {
            User.RequireEnabled(element);
            page.Reach.Require(element);
            page.Focus.MoveTo(element.Closest(Focus.Focusable));
        }

        var target = page.Focus.InPage ?? page.Body;
        if (user.Fire(target, "keydown", key) && (key != "Enter" || user.Fire(target, "keypress", key)))
        {
            Act(target, key);
        }

        user.Fire(page.Focus.InPage ?? page.Body, "keyup", key);
    }

    private void Act(IElement target, string key)
    {
        switch (key, Fields.TypeOf(target))
        {
            case ("Tab", _):
                page.Focus.MoveOn();
                break;
            case ("Escape", "search") when Fields.ValueOf(target) != "":
                Type(target, "");
                user.Fire(target, "search");
                break;
            case ("Escape", _):
                page.Modals.CancelTopmost();
                break;
            case (_, "textarea"):
                Type(target, Fields.ValueOf(target) + "\n");
                break;
            case (_, "a" or "summary" or "submit" or "button" or "reset" or "image"):
                user.Activate(target);
                break;
            case (_, var type) when target is IHtmlInputElement && type != "file":
                SubmitImplicitly(target);
                break;
        }
    }

    private void SubmitImplicitly(IElement field)
    {
        if (Fields.TypeOf(field) == "search")
        {
            user.Fire(field, "search");
        }

        if (Fields.FormOf(field) is not { } form)
        {
            return;
        }

        // With no button, only a form with one text field is submitted.
        var fields = Fields.Of(form);
        var button = fields.Find(Fields.IsSubmitButton);
        if (button is not null && !Fields.IsDisabled(button))
        {
            user.Activate(button);
        }
        else if (button is null && fields.Where(IsTextBox).SequenceEqual([field]))
        {
            new DefaultActions(page).Submit(form, submitter: null);
        }
    }

    private static bool IsTextBox(IElement field) =>
        Fields.TakesText(field) && Fields.TypeOf(field) is not ("textarea" or "hidden" or "range" or "color");

    private void Type(IElement field, string text)
    {
        if (!field.HasAttribute("readonly"))
        {
            page.Drafts.NoteEntry(field);
            Fields.SetText(field, text);
            user.Fire(field, "input");
        }
    }
}
