using System.Collections;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace HtmxTagHelpers;

/// <summary>A simple parameter or bound property for which the request has no value.</summary>
internal sealed record StarvedParameter(string Name, bool IsRequired, bool IsProperty)
{
    private static readonly Type[] CatchAlls =
    [
        typeof(HttpContext),
        typeof(HttpRequest),
        typeof(IFormCollection),
        typeof(IQueryCollection),
        typeof(IDictionary),
    ];

    /// <summary>None where the handler can take values of any name.</summary>
    public static List<StarvedParameter> AllOf(HandlerCall call, List<SentValue> sent)
    {
        var action = call.Action;
        var targets = call
            .Parameters.Concat(action.ActionDescriptor.BoundProperties)
            .Where(target => target.BindingInfo?.RequestPredicate?.Invoke(action) != false)
            .ToList();
        if (targets.Exists(TakesAnyName))
        {
            return [];
        }

        var provider = action.HttpContext.RequestServices.GetRequiredService<IModelMetadataProvider>();
        return
        [
            .. from target in targets
            let name = target.BindingInfo?.BinderModelName ?? target.Name
            where IsSimple(target, provider) && !call.Arguments.ContainsKey(target.Name)
            where !sent.Exists(value => value.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            select new StarvedParameter(name, NeedsValue(target, provider), !call.Parameters.Contains(target)),
        ];
    }

    /// <summary>Whether one name is the other with a word more, as id and customerId, or with a slip.</summary>
    public bool IsRelatedTo(string name) =>
        HasWord(Name, name)
        || HasWord(name, Name)
        || Spelling.Nearest(name, [Name], own => own.Length > 4 ? 1 : 0) is not null;

    private static bool HasWord(string name, string word) =>
        name.Length > word.Length
        && word.Length > 0
        && (
            (name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && BreaksAt(name, word.Length))
            || (name.EndsWith(word, StringComparison.OrdinalIgnoreCase) && BreaksAt(name, name.Length - word.Length))
        );

    private static bool BreaksAt(string name, int index) =>
        !char.IsLower(name[index]) || !char.IsLetter(name[index - 1]);

    private static bool TakesAnyName(ParameterDescriptor target) =>
        target.BindingInfo?.BinderType is not null
        || Array.Exists(CatchAlls, type => type.IsAssignableFrom(target.ParameterType))
        || (
            target.ParameterType.IsGenericType
            && target.ParameterType.GetGenericTypeDefinition() is var generic
            && (generic == typeof(IDictionary<,>) || generic == typeof(IReadOnlyDictionary<,>))
        );

    // An unticked box sends nothing, so a bool without a value is as it should be. So is a list.
    private static bool IsSimple(ParameterDescriptor target, IModelMetadataProvider provider) =>
        target.BindingInfo?.BindingSource is null or { IsGreedy: false }
        && provider.GetMetadataForType(target.ParameterType) is { IsComplexType: false } type
        && type.UnderlyingOrModelType != typeof(bool);

    // A bound property serves all of a page's handlers, so no single request has to fill it.
    private static bool NeedsValue(ParameterDescriptor target, IModelMetadataProvider provider) =>
        target is IParameterInfoParameterDescriptor { ParameterInfo: { HasDefaultValue: false } parameter }
        && (provider as ModelMetadataProvider)?.GetMetadataForParameter(parameter).IsRequired == true;
}
