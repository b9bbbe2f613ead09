using Microsoft.AspNetCore.Antiforgery;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Puts the antiforgery token on the elements of one response. It is asked for only when an element needs it.</summary>
internal sealed class ElementToken(HttpContext http, HtmxApp app)
{
    private string? _token;

    public AntiforgeryOptions Names { get; } =
        http.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value;

    public string Value => _token ??= Make();

    public static ElementToken Of(HttpContext http) =>
        http.Feature<ElementToken>() ?? http.AddFeature(new ElementToken(http, HtmxApp.Of(http)));

    public void Protect(AttributeWriter attributes, bool isForm, ResolvedLink request)
    {
        if (!request.IsSameOrigin || !request.Verb.HasBody())
        {
            // An enclosing form's hidden token would go into the URL, or to the other origin.
            app.Dialect.KeepFieldOut(attributes, Names.FormFieldName, isForm || request.Verb.HasBody());
        }

        if (!request.IsSameOrigin || !app.Options.Antiforgery.OnElements)
        {
            return;
        }

        if (Names.HeaderName is { } header)
        {
            attributes.MergeJson("hx-headers", [new(header, Value)]);
        }
        else if (request.Verb.HasBody())
        {
            attributes.MergeJson("hx-vals", [new(Names.FormFieldName, Value)]);
        }
        else
        {
            throw new HtmxException(
                "A DELETE has no body, and the app accepts the antiforgery token in no header. "
                    + "Set AntiforgeryOptions.HeaderName, or use hx-post."
            );
        }
    }

    private string Make()
    {
        SharedCaches.KeepOut(http);
        return http.RequestServices.GetRequiredService<IAntiforgery>().GetAndStoreTokens(http).RequestToken ?? "";
    }
}
