using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Events in a hyperscript attribute that the project's htmx version never fires.</summary>
internal static class HyperscriptRule
{
    private static readonly Regex OwnEvent = new(@"(?<![\w:.#$-])htmx(:\w+(-\w+)*)+");

    public static void Check(View view, Element element)
    {
        if (view.Project.Version is not { } version)
        {
            return;
        }

        foreach (var script in element.OtherAttributes.Where(attribute => attribute.Name is "_" or "script"))
        {
            foreach (Match name in OwnEvent.Matches(script.Raw))
            {
                if (HtmxEvents.IsMissingIn(version, name.Value))
                {
                    view.Warn(
                        Rule.Version,
                        script.Part(name),
                        HtmxEvents.WhyMissing(version, name.Value, keepsCase: true)
                    );
                }
            }
        }
    }
}
