namespace HtmxTagHelpers.Testing;

/// <summary>Where the focus goes when a swap has removed its element. Make it before the swap.</summary>
internal sealed class NextFocus
{
    public const string Invalid =
        ":is(input,select,textarea):is(.input-validation-error,[aria-invalid=true],.is-invalid)";

    private readonly IElement _focused;
    private readonly List<(Func<IElement, string?> Trait, string Value)> _known;
    private readonly List<IElement> _places;

    public NextFocus(IElement focused, IElement target, bool mayGuess)
    {
        _focused = focused;
        var hasPurpose =
            Records.RequestOf(focused) != "" || Fields.FormOf(focused) is not null || Records.TakesInput(focused);
        Func<IElement, string?>[] certain = hasPurpose
            ? [control => PurposeOf(control) + LabelOf(control), PurposeOf]
            : [IdOf];
        Func<IElement, string?>[] likely = mayGuess && !Acts(focused) ? [IdOf, FieldKindOf, LettersOf] : [];
        _known =
        [
            .. from trait in certain.Concat(likely)
            let value = trait(focused)
            where !string.IsNullOrEmpty(value) && Having(trait, value, [target]) is not null
            select (trait, value),
        ];

        IElement?[] neighbours = [target.NextElementSibling, target.PreviousElementSibling];
        _places =
        [
            .. neighbours.OfType<IElement>().Where(other => other.LocalName != "a" && !Fields.IsControl(other)),
            .. target.ParentElement.SelfAndAncestors().TakeWhile(outer => outer is not IHtmlBodyElement),
        ];
        IsTarget = focused == target;
    }

    private bool IsTarget { get; }

    public IElement? SameIn(List<IElement> arrived) =>
        _known.Select(known => Having(known.Trait, known.Value, arrived)).FirstOrDefault(same => same is not null);

    /// <summary>The new content itself, or the place of a removed one.</summary>
    public IElement? PlaceOf(List<IElement> arrived) =>
        arrived is [var first, ..] && (IsTarget || !Acts(first)) ? first : _places.Find(place => place.IsInPage());

    private static bool Acts(IElement control) =>
        Records.VerbOf(control) is { } verb
            ? verb != "get"
            : (Fields.IsSubmitButton(control) && Fields.FormOf(control) is not null)
                || (control.LocalName == "button" && Records.RequestOf(control) == "");

    private static string? IdOf(IElement control) => control.Id;

    private static string KindOf(IElement control) =>
        $"{control.GetAttribute("type")} {control.GetAttribute("name")} "
        + (Records.TakesInput(control) && !Fields.IsCheckable(control) ? "" : control.GetAttribute("value"));

    private static string? FieldKindOf(IElement control) => Records.TakesInput(control) ? KindOf(control) : null;

    private static string PurposeOf(IElement control) =>
        $"{KindOf(control)} {Records.RequestOf(control)} {Records.KeyOf(Fields.FormOf(control))}";

    private static string LabelOf(IElement control) =>
        Records.TakesInput(control) ? "" : (control.GetAttribute("aria-label") ?? control.TextContent).Trim();

    private static string LettersOf(IElement control) => string.Concat(LabelOf(control).Where(char.IsLetterOrDigit));

    private IElement? Having(Func<IElement, string?> trait, string value, List<IElement> roots) =>
        Records.In(roots).Where(other => other.LocalName == _focused.LocalName && trait(other) == value).Only();
}
