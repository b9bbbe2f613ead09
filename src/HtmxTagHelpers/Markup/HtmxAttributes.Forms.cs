namespace HtmxTagHelpers;

public sealed partial class HtmxAttributes
{
    /// <summary>For a link: shows its page, without the layout, in a dialog. Without script it stays a link.</summary>
    public HtmxAttributes Dialog() => Then(FormAttributes.WriteDialog);

    /// <summary>For a form: the server validates a changed field when the user leaves it. No handler runs.</summary>
    public HtmxAttributes ValidateFields() => Then(FormAttributes.WriteValidateFields);

    /// <summary>For a form: asks before the user's unsaved input is lost.</summary>
    /// <param name="question">By default "Discard your changes?", in the request's language.</param>
    public HtmxAttributes ConfirmLeave(string? question = null) =>
        Then(element => FormAttributes.WriteConfirmLeave(element, question));
}
