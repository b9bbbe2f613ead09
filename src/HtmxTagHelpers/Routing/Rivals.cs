using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace HtmxTagHelpers;

/// <summary>
/// The routes that routing prefers to a target's own for some values: a label named "all" turns
/// <c>labels/{name}</c> into <c>labels/all</c>.
/// </summary>
internal sealed class Rivals(List<Destination> own, List<Destination> others)
{
    /// <summary>Null if no value can lead to another endpoint, as for most.</summary>
    public static Rivals? Of(List<Destination> own, IEnumerable<Destination> all)
    {
        var others = all.Where(other =>
                !own.Contains(other)
                && IsChosenByPath(other)
                && own.Exists(one =>
                    Outranks(other, one) && MayOverlap(other.Endpoint.RoutePattern, one.Endpoint.RoutePattern)
                )
            )
            .ToList();
        return others.Count == 0 ? null : new(own, others);
    }

    /// <summary>The endpoint that would answer in place of the target.</summary>
    public Destination? Taker(HttpContext http, PathString path, Verbs verb)
    {
        bool Answers(Destination one) => one.Verbs.HasFlag(verb) && one.Matches(http, path);
        var taker = others.Find(Answers);
        var meant = taker is null ? [] : own.FindAll(Answers);
        return meant.Count > 0 && meant.TrueForAll(one => Outranks(taker!, one)) ? taker : null;
    }

    private static bool Outranks(Destination one, Destination other) => RankOf(one).CompareTo(RankOf(other)) < 0;

    private static (int, decimal) RankOf(Destination one) =>
        (one.Endpoint.Order, one.Endpoint.RoutePattern.InboundPrecedence);

    // Another host, JSON only, a dynamic route or a constraint of the app's: whether it takes the request is not known.
    private static bool IsChosenByPath(Destination other) =>
        other.Endpoint.Metadata.GetMetadata<IHostMetadata>() is null
        && other.Endpoint.Metadata.GetMetadata<IDynamicEndpointMetadata>() is null
        && other.Policies.SelectMany(ofKey => ofKey).OfType<IRouteConstraint>().All(RoutePolicies.ReadsOnlyItsValue)
        && other.Endpoint.Metadata.GetMetadata<IAcceptsMetadata>()?.ContentTypes.All(IsNoForm) is not true
        && other.Action?.ActionConstraints?.All(IsVerbConstraint) is not false;

    private static bool IsNoForm(string type) => !type.Contains("form", StringComparison.OrdinalIgnoreCase);

    private static bool IsVerbConstraint(object constraint) =>
        constraint is Microsoft.AspNetCore.Mvc.ActionConstraints.HttpMethodActionConstraint;

    private static bool MayOverlap(RoutePattern one, RoutePattern other) =>
        one.PathSegments.Zip(other.PathSegments)
            .All(pair =>
                FixedText(one, pair.First) is not { } first
                || FixedText(other, pair.Second) is not { } second
                || first.Equals(second, StringComparison.OrdinalIgnoreCase)
            )
        && !IsLonger(one, other)
        && !IsLonger(other, one);

    private static bool IsLonger(RoutePattern one, RoutePattern other) =>
        !other.Parameters.Any(parameter => parameter.IsCatchAll)
        && one.PathSegments.Skip(other.PathSegments.Count).Any(IsNeeded);

    private static bool IsNeeded(RoutePatternPathSegment segment) =>
        segment.Parts
            is not [
                RoutePatternParameterPart { IsOptional: true }
                or RoutePatternParameterPart { IsCatchAll: true }
                or RoutePatternParameterPart { Default: not null },
            ];

    private static string? FixedText(RoutePattern pattern, RoutePatternPathSegment segment) =>
        segment.Parts switch
        {
            [RoutePatternLiteralPart literal] => literal.Content,
            [RoutePatternParameterPart parameter] => pattern.RequiredValues.GetValueOrDefault(parameter.Name) as string,
            _ => null,
        };
}
