using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A written hx-trigger that the project's htmx version misreads.</summary>
internal static class TriggerRule
{
    private static readonly Regex Filter = new(@"\[[^\]]*\]");
    private static readonly Regex OwnEvent = new(@"(?<=^|,)\s*(?<name>htmx:[\w:-]+)");

    private static readonly (int Version, Regex Pattern, string Message)[] Faults =
    [
        (4, new(@"(?<=\s)queue:\w+"), "htmx 4 ignores 'queue:' in a trigger. Use hx-sync"),
        (
            4,
            new(@"(?<=\s)from:(closest|find|next|previous) (?!(once|changed|consume|delay:|throttle:|target:))[^\s,]+"),
            "htmx 4 never fires for an unquoted selector with a space. Write from:'closest form'"
        ),
        (
            4,
            new(@"(?<=\s)(from|target|root):[({]"),
            "htmx 4 throws on a selector in brackets, and leaves later elements dead. Put it in single quotes"
        ),
        (
            4,
            new(@"(?<=\bevery\s+)\d*\.\d+\w*"),
            "htmx 4 polls about 100 times a second for an interval with a decimal point. Write whole milliseconds"
        ),
        (
            2,
            new(@"(?<=\s)(from|target|root):['""<]"),
            "htmx 2 takes the quotes for part of the selector. Write from:(#a b) or from:closest form"
        ),
        (
            2,
            new(@"(?<=[^\s,]\s+)(?<!from:\w+\s+)(stop|prevent|halt|capture|passive|rootMargin:\S*)(?=[\s,]|$)"),
            "htmx 2 has no such trigger modifier. Use 'consume' for 'stop'"
        ),
    ];

    public static void Check(View view, HtmlAttribute attribute)
    {
        if (view.Project.Version is not { } version || attribute.Name != "hx-trigger" || attribute.Literal is null)
        {
            return;
        }

        // A filter is JavaScript, which may hold anything.
        var text = Filter.Replace(attribute.Raw, filter => new string('_', filter.Length));
        foreach (var fault in Faults.Where(fault => fault.Version == version))
        {
            if (fault.Pattern.Match(text) is { Success: true } match)
            {
                view.Warn(Rule.Version, attribute.Part(match), $"{fault.Message}, or build the value with HxTrigger.");
            }
        }

        foreach (Match match in OwnEvent.Matches(text))
        {
            var name = match.Groups["name"].Value.TrimEnd('_');
            if (HtmxEvents.IsMissingIn(version, name))
            {
                view.Warn(Rule.Version, attribute.Part(match.Groups["name"]), HtmxEvents.WhyMissing(version, name));
            }
        }
    }
}
