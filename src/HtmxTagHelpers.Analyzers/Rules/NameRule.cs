namespace HtmxTagHelpers.Analyzers;

/// <summary>An unknown attribute that is one slip away from a real one. Any other may be an extension's.</summary>
internal static class NameRule
{
    private const int ShortName = 6;
    private const int LongName = 13;

    public static void Check(View view, Element element, HtmlAttribute attribute)
    {
        if (attribute.HasDataPrefix && Names.IsOurs(attribute.Name))
        {
            view.Warn(
                Rule.Misspelled,
                attribute.NameSpan,
                $"{attribute.Written} has no effect: this attribute runs on the server and takes no prefix. Did you mean '{attribute.Written.Substring("data-".Length)}'?"
            );
        }
        else if (
            attribute.Name.StartsWith("hx-", StringComparison.Ordinal)
            && Correct(attribute.Name) is { } right
            && !(element["hx-ext"] is not null && view.Project.HasOwnExtensions)
        )
        {
            view.Warn(
                Rule.Misspelled,
                attribute.NameSpan,
                $"There is no attribute {attribute.Written}. Did you mean '{(attribute.HasDataPrefix ? "data-" : "")}{right}'?"
            );
        }
    }

    private static string? Correct(string name)
    {
        var stem = name.Split(':')[0];
        var suffix = name.Substring(stem.Length);
        if (Names.All.Contains(stem))
        {
            return
                Names.Inheritable.Contains(stem)
                && suffix.Length > 0
                && Spelling.Nearest(suffix, [":inherited", ":append"], _ => 2) is { } meant
                && meant != suffix
                ? stem + meant
                : null;
        }

        if (
            stem.StartsWith("hx-on-", StringComparison.Ordinal)
            || Array.Exists(Names.Prefixes, prefix => stem.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            return null;
        }

        // Short words are one letter away from other real words, so only swapped letters count there.
        var candidates = Names.All.Where(known =>
            known.Length > ShortName || known.OrderBy(letter => letter).SequenceEqual(stem.OrderBy(letter => letter))
        );
        if (Spelling.Nearest(stem, candidates, known => known.Length >= LongName ? 2 : 1) is { } nearest)
        {
            return nearest + suffix;
        }

        var dash = stem.IndexOf('-', "hx-".Length) + 1;
        return dash > 0 && Spelling.Nearest(stem.Substring(0, dash), Names.Prefixes, _ => 1) is { } family
            ? family + name.Substring(dash)
            : null;
    }
}
