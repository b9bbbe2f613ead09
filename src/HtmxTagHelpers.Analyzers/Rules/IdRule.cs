using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>An id in a selector that stands nowhere in the project, and is a slip away from one that does.</summary>
internal static class IdRule
{
    public static readonly HashSet<string> MethodNames =
    [
        .. (
            "Update UpdateComponent UpdateText Remove Retarget Reselect Focus OpenDialog CloseDialog ResetForm WithOutOfBand "
            + "Target Include Indicator Select UploadProgress Any AnyError ClientError ServerError Status"
        ).Split(' '),
    ];

    // Not one that goes on with code, an escape or a dot, and none inside [href='#top'].
    private static readonly Regex Id = new(@"(?<=^|[\s,>+~]|^\w+)#(?<id>[A-Za-z_][\w-]*)(?=$|[\s,>+~])");

    public static void Check(View view, HtmlAttribute attribute)
    {
        var takesSelector =
            attribute.BaseName is "hx-target" or "hx-include" or "hx-indicator" or "hx-select" or "hx-upload-progress"
            || attribute.Name.HasPrefix("hx-target-");
        if (takesSelector)
        {
            Check(view, attribute.Raw, attribute.ValueSpan);
        }
    }

    public static void Check(Source source, Call call)
    {
        if (call.IsOurs && source.Read(call["selector"] ?? call["target"]) is { Text: { } selector } written)
        {
            Check(source, selector, written.Span);
        }
    }

    private static void Check(Source source, string selector, TextSpan span)
    {
        var project = source.Project;
        foreach (var found in Id.Matches(selector).Cast<Match>().Select(match => match.Groups["id"]))
        {
            var (id, views) = (found.Value, project.Views);
            if (
                project.IsApp
                && !views.Ids.Contains(id)
                && !views.MayComputeId(id)
                && Slips.Meant(id, views.Ids) is { } meant
                && !project.Mentions.HasWord(id)
            )
            {
                var place = span.Length == selector.Length ? new(span.Start + found.Index, found.Length) : span;
                source.Warn(Rule.ElementId, place, $"No element has the id '{id}'. Did you mean '{meant}'?");
            }
        }
    }
}
