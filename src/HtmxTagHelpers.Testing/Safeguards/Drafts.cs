namespace HtmxTagHelpers.Testing;

/// <summary>What the user has entered and the server lacks.</summary>
internal sealed class Drafts(LoadedPage page)
{
    /// <summary>For each field that the user has changed, the state that the server is known to have.</summary>
    private readonly Dictionary<IElement, string> _accepted = new(ReferenceEqualityComparer.Instance);

    /// <summary>Their defaults are the user's text, which the server has not kept.</summary>
    private readonly List<IElement> _rejectedForms = [];

    public IEnumerable<IElement> UnsentFields =>
        _accepted.Keys.Where(control => control.IsInPage() && StateOf(control) != _accepted[control]);

    public static string StateOf(IElement field) =>
        field switch
        {
            IHtmlSelectElement => string.Join('\0', Fields.Chosen(field).Select(Fields.ValueOf)),
            _ => Fields.IsCheckable(field) ? $"{Fields.IsChecked(field)}" : Fields.ValueOf(field)!,
        };

    /// <summary>The forms with unsent input, and such fields that have no form.</summary>
    public List<IElement> In(IElement root) =>
        [
            .. UnsentFields
                .Select(field => Fields.FormOf(field) ?? field)
                .Concat(_rejectedForms)
                .Distinct()
                .Where(root.Contains),
        ];

    /// <summary>For just before the user changes it.</summary>
    public void NoteEntry(IElement field) => GroupOf(field).ForEach(other => _accepted.TryAdd(other, StateOf(other)));

    public void NoteAccepted(IElement sender, bool sendsForm)
    {
        var form = sendsForm || sender is IHtmlFormElement ? Fields.FormOf(sender) : null;
        _rejectedForms.RemoveAll(rejected => rejected == form);
        foreach (var field in (form is null ? GroupOf(sender) : Fields.Of(form)).Where(_accepted.ContainsKey))
        {
            _accepted[field] = StateOf(field);
        }
    }

    public void NoteRejected(IEnumerable<IElement> invalidFields) =>
        _rejectedForms.AddRange(invalidFields.Select(Fields.FormOf).OfType<IElement>());

    /// <summary>A choice that was declined or refused goes back to the last that was saved.</summary>
    public void Undo(IElement? choice)
    {
        var isChoice = choice is not null && (choice is IHtmlSelectElement || Fields.IsCheckable(choice));
        if (isChoice && page.Safeguards.Applies(on => on.Failures, choice!))
        {
            if (Fields.FormOf(choice!) is { } form && Fields.Of(form).Exists(Fields.IsSubmitButton))
            {
                page.Omissions.Note(choice!, "a browser would keep this choice, which its form is still to save");
            }

            GroupOf(choice!).FindAll(_accepted.ContainsKey).ForEach(field => SetState(field, _accepted[field]));
        }
    }

    /// <summary>Gives a field's unsent input to its replacement, if the server was silent on it.</summary>
    public void HandOver(IElement field, IElement replacement)
    {
        if (StateOf(replacement) == _accepted[field])
        {
            _accepted[replacement] = _accepted[field];
            SetState(replacement, StateOf(field));
        }
    }

    private static List<IElement> GroupOf(IElement field) =>
        field is IHtmlInputElement radio && Fields.TypeOf(field) == "radio" ? [.. Fields.RadioGroupOf(radio)] : [field];

    private static void SetState(IElement field, string state)
    {
        Fields
            .OptionsOf(field)
            .ForEach(option => option.IsSelected = state.Split('\0').Contains(Fields.ValueOf(option)));
        (field as IHtmlTextAreaElement)?.Value = state;
        if (field is IHtmlInputElement box && Fields.IsCheckable(box))
        {
            box.IsChecked = state == bool.TrueString;
        }
        else if (Fields.TypeOf(field) != "file")
        {
            (field as IHtmlInputElement)?.Value = state;
        }
    }
}
