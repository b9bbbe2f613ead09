namespace HtmxTagHelpers.Testing;

/// <summary>Notes where a browser would act on hx-validate-fields or hx-confirm-leave, which the client does not.</summary>
internal sealed class FormOmissions(LoadedPage page)
{
    private readonly Dictionary<IElement, string> _checks = new(ReferenceEqualityComparer.Instance);

    public void NoteEvent(DomEvent fired)
    {
        if (fired.Name is "submit" or "reset")
        {
            ForgetCheck(fired.Target);
        }
        else if (
            fired.Name == "change"
            && fired.Target.Matches("[name]:not([type=file])")
            && Fields.FormOf(fired.Target) is { } form
            && form.HasAttribute("data-htmx-validate-fields")
        )
        {
            // Even a strict client goes on, because a submit may still make the check pointless.
            _checks[form] = page.Omissions.List(form, "a browser would check the changed field for hx-validate-fields");
        }
    }

    public void NoteRequest(Exchange exchange)
    {
        var sent = exchange.Method == "GET" ? exchange.Element : Fields.FormOf(exchange.Element);
        if (exchange.IsSubmit)
        {
            ForgetCheck(Fields.FormOf(exchange.Element));
        }

        if (exchange is { IsByUser: true, WantsDialogPage: false } && page.Dialect.ParseSwap(exchange.Swap).TakesAway)
        {
            NoteLeaving(exchange.Target, sent);
        }
    }

    /// <summary>For a part of the page that is about to go. A save does not ask.</summary>
    public void NoteLeaving(IElement part, IElement? savedForm = null)
    {
        if (
            page.Drafts.In(part).Find(draft => draft != savedForm && draft.HasAttribute("data-htmx-confirm-leave")) is
            { } form
        )
        {
            page.Omissions.Note(form, "a browser would ask for hx-confirm-leave before its input is lost");
        }
    }

    private void ForgetCheck(IElement? form)
    {
        if (form is not null && _checks.Remove(form, out var entry))
        {
            page.Tab.Skipped.Remove(entry);
        }
    }
}
