using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Reads a link from a chain of HTML helpers, such as Html.HxPost().Page("/Orders").Handler("Save").</summary>
internal static class HelperLinks
{
    public static readonly HashSet<string> MethodNames =
    [
        .. "Hx HxGet HxPost HxPut HxPatch HxDelete HxRoute".Split(' '),
    ];

    private static readonly HashSet<string> LinkSteps =
    [
        .. "Page Handler Action Area Route Url RouteValue RouteValues Val Vals KeepQuery IncludeState Attribute".Split(
            ' '
        ),
    ];

    private static readonly HashSet<string> OtherSteps =
    [
        .. (
            "Boost Confirm ConfirmLeave Dialog ValidateFields DisableDuringRequest Encoding Extensions Header Headers History Ignore Include Indicator Inherit On "
            + "Params ParamsExcept Preserve Prompt PushUrl ReplaceUrl ResponseTargets Select SelectOob Subscribe Swap SwapOob "
            + "Sync Target Timeout Trigger UploadLimit UploadProgress Validate"
        ).Split(' '),
    ];

    /// <summary>Whether it is a chain such as Html.Hx().Confirm("Sure?"), which says nothing about the URL.</summary>
    public static bool LeavesLinkAlone(ExpressionSyntax? chain) =>
        chain is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax member }
        && (
            member.Name.Identifier.ValueText == "Hx"
            || (OtherSteps.Contains(member.Name.Identifier.ValueText) && LeavesLinkAlone(member.Expression))
        );

    /// <summary>The link, and the URL if the chain has a written one.</summary>
    public static (Link Link, Written? Url)? Of(Source source, Call first)
    {
        if (!first.IsOurs || !MethodNames.Contains(first.Name))
        {
            return null;
        }

        List<Call> steps = [first];
        while (Call.Bind(steps[steps.Count - 1].Next, first.Model) is { IsOurs: true } next)
        {
            steps.Add(next);
        }

        // A chain that is kept in a variable, or given to an element, may get its page or its area later.
        var isWhole = source is View view && view.Generated.IsWrittenAsItIs(steps[steps.Count - 1].Syntax);
        var span = source.SpanOf(first.Syntax);
        var link = new Link(source, isWhole ? source.OriginOf(first.Syntax) : Origin.Unknown, span)
        {
            Method = first.Name is "Hx" or "HxRoute" ? null : new(first.Name.Substring(2).ToUpperInvariant(), span),
            IsToPage = first.Name != "Hx" || steps.Exists(step => step.Name is "Page" or "Handler"),
            TakesMethodName = true,
            HasRouteData = !isWhole,
            MayGrow = !isWhole,

            // The element that it stands on is not known here, and may be a field.
            Fields = steps.Exists(step => step.Name == "Include") ? Fields.Sent : Fields.Possible,
        };
        steps.ForEach(step => AddTarget(link, step));
        steps.FindAll(step => LinkSteps.Contains(step.Name)).ForEach(step => AddValues(link, step));
        return (link, source.Read(steps.FindLast(step => step.Name == "Url")?["url"]));
    }

    private static void AddTarget(Link link, Call step)
    {
        Written? Argument(string name) => link.Source.Read(step[name]);
        switch (step.Name)
        {
            case "Page":
                link.Page = Argument("page");
                break;
            case "Handler":
                link.Handler = Argument("handler");
                break;
            case "Action":
                (link.Action, link.Controller) = (Argument("action"), Argument("controller"));
                break;
            case "Area":
                link.Area = Argument("area");
                break;
            case "Route" or "HxRoute":
                link.RouteName = Argument("name");
                break;
        }
    }

    private static void AddValues(Link link, Call step)
    {
        var name = step.Name is "RouteValue" or "Val" ? link.Source.Read(step["name"]) : null;
        switch (step.Name)
        {
            case "RouteValue" when name?.Text is { } text:
                link.AddRouteValue(text, name.Span, link.Source.Read(step["value"]));
                break;
            case "Val" when name?.Text is { } text:
                link.Values.Add(
                    new(text, name.Span, link.Source.Read(step["value"]) ?? new("", name.Span), isRouteValue: false)
                );
                break;
            case "RouteValue" or "RouteValues":
                link.HasRouteData |= !CallLinks.AddRouteValues(link, step["values"]);
                break;
            case "Val" or "Vals" or "KeepQuery" or "IncludeState" or "Attribute":
                link.MayGrow |= !CallLinks.AddVals(link, step["values"]);
                break;
        }
    }
}
