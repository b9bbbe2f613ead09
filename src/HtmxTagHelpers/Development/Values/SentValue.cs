using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>One value of a request's route, query or form.</summary>
internal sealed record SentValue(string Name, string? Text, BindingSource Source)
{
    /// <summary>Those of the framework, htmx, API versions and cache busters, which no handler is meant to bind.</summary>
    private static readonly HashSet<string> Plumbing = new(
        [
            "handler",
            "__Invariant",
            "culture",
            "ui-culture",
            "org.htmx.cache-buster",
            "version",
            "api-version",
            "v",
            "_",
        ],
        StringComparer.OrdinalIgnoreCase
    );

    public static List<SentValue> AllOf(HttpRequest request)
    {
        // Only a form that binding has read, so that a streamed upload keeps its body.
        var form = request.HttpContext.Feature<IFormFeature>()?.Form ?? FormCollection.Empty;
        return
        [
            .. request.RouteValues.Select(pair => new SentValue(pair.Key, pair.Value?.ToString(), BindingSource.Path)),
            .. request.Query.Select(pair => new SentValue(pair.Key, pair.Value, BindingSource.Query)),
            .. form.Select(pair => new SentValue(pair.Key, pair.Value, BindingSource.Form)),
        ];
    }

    /// <summary>Binding leaves an entry in the model state for each value that it has taken.</summary>
    public bool IsUnboundIn(ActionContext action)
    {
        var token = action.HttpContext.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value;
        var namesTarget = Source == BindingSource.Path && action.ActionDescriptor.RouteValues.ContainsKey(Name);
        var isPlumbing = namesTarget || Plumbing.Contains(Name) || Name == token.FormFieldName;
        return !isPlumbing && !string.IsNullOrEmpty(Text) && !action.ModelState.ContainsKey(Name);
    }

    /// <summary>Whether the page's address has it too, as the 7 of /Orders/7, which each link of that page repeats.</summary>
    public bool IsInAddressOf(HttpRequest request) =>
        Uri.TryCreate(request.Headers[HtmxRequestHeaders.Keys.CurrentUrl], UriKind.Absolute, out var address)
        && (
            Source == BindingSource.Path
                ? Uri.UnescapeDataString($"{address.AbsolutePath}/")
                    .Contains($"/{Text}/", StringComparison.OrdinalIgnoreCase)
                : QueryHelpers.ParseQuery(address.Query).ContainsKey(Name)
        );
}
