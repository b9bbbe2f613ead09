namespace HtmxTagHelpers;

/// <summary>Checks the verb that the view asks for against a target's, or takes the only one that fits.</summary>
internal static class VerbChoice
{
    public static bool TryChoose(Verbs accepted, Verbs asked, out Verbs chosen)
    {
        chosen = asked == Verbs.None ? accepted : accepted & asked;
        return chosen.IsSingle();
    }

    public static string WhyNot(string subject, Verbs accepted, Verbs asked)
    {
        if (accepted == Verbs.None)
        {
            return $"{subject} accepts {accepted.Describe()}.";
        }

        var attributes = accepted.AsAttributes();
        return asked == Verbs.None
            ? $"{subject} accepts {accepted.Describe()}, so the verb is not clear. Add {attributes}."
            : $"{subject} does not accept {asked.Describe()}, only {accepted.Describe()}. Use {attributes}.";
    }
}
