using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>A link's values must fill its route, reach the handler's parameters, and be of their types.</summary>
internal sealed class ValueRule(Link link, Reached target)
{
    // Routing, localization and API versioning read or supply these by themselves.
    private static readonly HashSet<string> Reserved = new(
        "area controller action handler culture ui-culture version api-version __RequestVerificationToken".Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    private static readonly Regex Word = new(@"\p{Lu}?[^\p{Lu}_.-]+|\p{Lu}+");

    private Project Project => link.Project;

    private string Subject =>
        target.Handler.Method is { MethodKind: MethodKind.Ordinary } method ? method.Name
        : target.Page is { } page ? $"the page '{page.Name}'"
        : $"the endpoint '{target.Handler.Name}'";

    /// <summary>It warns only if the link is wrong for each handler that it may run.</summary>
    public static void Check(Link link, List<Reached> targets)
    {
        if (targets.Count == 0 || link.Project.Startup.Makes(Change.Values))
        {
            return;
        }

        var faults = targets
            .Select(target => new ValueRule(link, target).Find())
            .TakeWhile(fault => fault is not null)
            .ToList();
        if (faults.Count == targets.Count && faults[0] is var (span, message))
        {
            link.Source.Warn(Rule.Value, span, message);
        }
    }

    /// <summary>As id and customerId are, or two spellings of one name.</summary>
    private static bool AreRelated(string one, string other)
    {
        HashSet<string> WordsOf(string name) =>
            new(Word.Matches(name).Cast<Match>().Select(word => word.Value), StringComparer.OrdinalIgnoreCase);
        var (first, second) = (WordsOf(one), WordsOf(other));
        return first.IsSubsetOf(second) || second.IsSubsetOf(first) || Slips.Meant(one, [other]) is not null;
    }

    private (TextSpan, string)? Find() => MissingRouteValue() ?? WrongLiteral() ?? LostValue();

    private (TextSpan, string)? MissingRouteValue()
    {
        if (
            link.HasRouteData
            || target.Routes.Count == 0
            || MayKeepRouteValues()
            || Project.Startup.Makes(Change.Paths)
        )
        {
            return null;
        }

        bool IsMissing(Segment segment) =>
            segment is { Parameter: { } name, CanBeLeftOut: false }
            && !Reserved.Contains(name)
            && !link.Values.Exists(value => value.IsRouteValue && name.IsSameAs(value.Name));
        var missing = target
            .Routes.Select(route => route.Template.Segments.FirstOrDefault(IsMissing)?.Parameter)
            .ToList();
        if (missing.Contains(null))
        {
            return null;
        }

        var needs = $"The route of {Subject} needs a value '{missing[0]}'.";
        return
            link.Values.Find(value =>
                value.IsRouteValue && !IsInPath(value.Name) && target.Handler.Inputs?.Has(value.Name) == false
            )
                is { } stray
            ? (stray.Span, $"{needs} Rename '{stray.Name}', which goes nowhere.")
            : (
                link.Span,
                $"{needs} Add {(link.Prefix is null ? "it to the values" : $"{link.Prefix}route-{missing[0]}")}."
            );
    }

    /// <summary>Routing keeps this request's values for a link to the same page or action, and for a named route.</summary>
    private bool MayKeepRouteValues()
    {
        var origin = link.Origin;
        if (origin.Page is { } page)
        {
            var hasValues = page.Routes.Exists(route =>
                route.Template.Segments.Any(segment => segment.Literal is null)
            );
            return hasValues && (page == target.Page || link.RouteName is not null);
        }

        return origin.Controller is null || link.RouteName is not null || IsSameAction() is not false;
    }

    /// <summary>Null if it may be.</summary>
    private bool? IsSameAction() =>
        !SymbolEqualityComparer.Default.Equals(link.Origin.Controller?.Type, target.Handler.Owner)
            ? false
            : link.Origin.Action?.IsSameAs(target.Handler.Name);

    private bool IsInPath(string name) => target.Routes.Any(route => route.Template.Find(name) is not null);

    private (TextSpan, string)? WrongLiteral()
    {
        // A URL that is not sent as it is may be a template for a script.
        if (link.Method is null && link.MayGrow)
        {
            return null;
        }

        foreach (var value in link.Values)
        {
            var input = target.Handler.Inputs?.Simple.Find(one => one.Name.IsSameAs(value.Name));
            if (value.Value.Text is { } text && input?.Refuses(text) == true && !value.Value.IsPlaceholder)
            {
                var hint = Spelling.Suggest(text, input.Choices) is { Length: > 0 } near ? near : " Correct the value.";
                return (
                    value.Value.Span,
                    $"'{text}' cannot be bound to the {input.TypeName} '{input.Name}' of {Subject}.{hint}"
                );
            }
        }

        return null;
    }

    private (TextSpan, string)? LostValue()
    {
        if (target.Handler.Inputs is not { } inputs)
        {
            return null;
        }

        var pairs =
            from value in link.Values
            where !inputs.Has(value.Name) && !Reserved.Contains(value.Name)
            from input in inputs.Simple
            where !link.Values.Exists(other => other.Name.IsSameAs(input.Name))
            let areRelated = AreRelated(value.Name, input.Name)
            where IsMeantFor(value, input, areRelated) && !HasOtherSource(input, areRelated)
            orderby areRelated descending
            select (value, input);
        var (lost, empty) = pairs.FirstOrDefault(pair =>
            !Project.Mentions.HasKey(pair.value.Name) && !Project.Mentions.HasKey(pair.input.Name)
        );
        if (lost is null || RequestReading.IsDoneBy(target, Project))
        {
            return null;
        }

        return (
            lost.Span,
            $"The value '{lost.Name}' goes nowhere, and '{empty.Name}' of {Subject} gets none. Give both the same name."
        );
    }

    private bool IsMeantFor(LinkValue value, Input input, bool areRelated)
    {
        // A cache buster beside an optional parameter is right, and so is the listId of a path or a tenantId beside its id.
        if (!input.IsRequired)
        {
            return areRelated && !IsInPath(value.Name) && !input.Name.IsSameAs("id");
        }

        // So is a slug in the path, beside a later parameter.
        var isFirst = input == target.Handler.Inputs!.Simple[0];
        return areRelated || (!link.MayGrow && !link.HasRouteData && (isFirst || !IsInPath(value.Name)));
    }

    private bool HasOtherSource(Input input, bool areRelated)
    {
        var segments = target.Routes.Select(route => route.Template.Find(input.Name)).OfType<Segment>().ToList();
        var isOwnRequest = (link.Origin.Page is { } page && page == target.Page) || IsSameAction() == true;
        if (
            segments.Exists(segment => segment.Default is not null || !segment.IsOptional || isOwnRequest)
            || Project.Routes.HasDefaultFor(input.Name)
        )
        {
            return true;
        }

        var mayBeField = link.Fields == Fields.Sent || (link.Fields == Fields.Possible && !areRelated);
        return mayBeField && Project.Mentions.HasField(input.Name);
    }
}
