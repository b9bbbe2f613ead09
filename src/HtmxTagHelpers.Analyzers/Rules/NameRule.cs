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
                $"{attribute.Written} has no effect: this attribute runs on the server and takes no prefix. "
                    + $"Did you mean '{attribute.Written.Substring("data-".Length)}'?"
            );
            return;
        }

        if (!attribute.Name.HasPrefix("hx-") || Correct(attribute.Name) is not { } meant)
        {
            return;
        }

        var mayBeOfExtension = element.Has("hx-ext") && view.Project.HasOwnExtensions;
        if (!mayBeOfExtension)
        {
            var prefix = attribute.HasDataPrefix ? "data-" : "";
            view.Warn(
                Rule.Misspelled,
                attribute.NameSpan,
                $"There is no attribute {attribute.Written}. Did you mean '{prefix}{meant}'?"
            );
        }
    }

    /// <summary>The name that was probably meant; null if this one is right, or far from all.</summary>
    private static string? Correct(string name)
    {
        var stem = name.Split(':')[0];
        var suffix = name.Substring(stem.Length);
        if (Names.All.Contains(stem))
        {
            return CorrectSuffix(stem, suffix);
        }

        var endsInFreeName = stem.HasPrefix("hx-on-") || Array.Exists(Names.Prefixes, stem.HasPrefix);
        if (endsInFreeName)
        {
            return null;
        }

        return NearestName(stem) is { } nearest ? nearest + suffix : CorrectPrefix(name, stem);
    }

    private static string? CorrectSuffix(string stem, string suffix)
    {
        if (suffix.Length == 0 || !Names.Inheritable.Contains(stem))
        {
            return null;
        }

        var meant = Spelling.Nearest(suffix, [":inherited", ":append"], _ => 2);
        return meant is null || meant == suffix ? null : stem + meant;
    }

    private static string? NearestName(string stem)
    {
        // Short words are one letter away from other real words, so only swapped letters count there.
        var candidates = Names.All.Where(known => known.Length > ShortName || HaveSameLetters(known, stem));
        return Spelling.Nearest(stem, candidates, known => known.Length >= LongName ? 2 : 1);
    }

    private static string? CorrectPrefix(string name, string stem)
    {
        var length = stem.IndexOf('-', "hx-".Length) + 1;
        if (length == 0)
        {
            return null;
        }

        var prefix = Spelling.Nearest(stem.Substring(0, length), Names.Prefixes, _ => 1);
        return prefix is null ? null : prefix + name.Substring(length);
    }

    private static bool HaveSameLetters(string one, string other) =>
        one.OrderBy(letter => letter).SequenceEqual(other.OrderBy(letter => letter));
}
