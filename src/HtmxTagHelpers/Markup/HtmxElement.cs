using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers;

/// <summary>What a view asks of one element. The tag helper and the HTML helpers both fill it in and call <see cref="Write"/>.</summary>
internal sealed class HtmxElement
{
    private List<KeyValuePair<string, object?>>? _values;
    private List<KeyValuePair<string, string>>? _headers;
    private ResponseTargetSet? _responseTargets;
    private Link? _link;

    public HtmxElement(ViewContext view, TagHelperAttributeList attributes, bool isForm)
    {
        Context = HtmxContext.Of(view.HttpContext);
        Attributes = new(attributes, Dialect);
        IsForm = isForm;
    }

    public HtmxContext Context { get; }

    public Dialect Dialect => Context.App.Dialect;

    public AttributeWriter Attributes { get; }

    public bool IsForm { get; }

    public Verbs Verb { get; private set; }

    /// <summary>A URL that the view gives as text.</summary>
    public string? Url { get; set; }

    /// <summary>Whether <see cref="Url"/> stands in the markup already, and is left as plain htmx.</summary>
    public bool UrlIsWritten { get; set; }

    /// <summary>The target to make a URL for. Reading it means that the view names one.</summary>
    public Link Link => _link ??= new();

    public static HtmxException InView(HtmxException error, ViewContext view, string markup) =>
        new($"{view.ExecutingFilePath ?? view.View?.Path}, {markup}: {error.Message}", error.InnerException);

    public void SetVerb(Verbs verb)
    {
        if (Verb != Verbs.None && Verb != verb)
        {
            throw new HtmxException($"The element has two verbs, {Verb.Attribute()} and {verb.Attribute()}, and htmx would guess. Keep one.");
        }

        Verb = verb;
    }

    public void AddRouteValues(object values)
    {
        foreach (var (name, value) in BindableValues.Entries(values))
        {
            BindableValues.AddRouteValue(Link.Values, name, value);
        }
    }

    public void AddValue(string name, object? value)
    {
        _values ??= [];
        _values.RemoveAll(earlier => earlier.Key.Equals(name, StringComparison.OrdinalIgnoreCase));
        _values.Add(new(name, value));
    }

    public void AddHeader(string name, string value) => (_headers ??= []).Add(new(HeaderText.RequestName(name), HeaderText.RequestValue(name, value)));

    public void AddResponseTargets(ResponseTargetSet targets) => _responseTargets = _responseTargets?.Merge(targets) ?? targets;

    public void Write()
    {
        var request = ResolveRequest();
        if (_values is not null)
        {
            request = WriteValues(_values, request);
        }

        if (_headers is not null)
        {
            Attributes.MergeJson("hx-headers", _headers);
        }

        if (request is { } generated)
        {
            Attributes.Set(generated.Verb.Attribute(), generated.Url);
            if (generated.Verb != Verbs.Get)
            {
                Context.Token.Protect(this, generated);
            }
        }

        if (_responseTargets is not null)
        {
            Dialect.WriteResponseTargets(Attributes, _responseTargets);
        }
    }

    private ResolvedLink? ResolveRequest()
    {
        if (Url is null)
        {
            return _link is null && Verb == Verbs.None ? null : Context.Links.Resolve(Link, Verb);
        }

        if (_link is not null)
        {
            throw new HtmxException($"The element has both the URL '{Url}' and route attributes. Leave the verb empty to have the URL made, or remove the route attributes.");
        }

        if (Verb == Verbs.None)
        {
            throw new HtmxException($"The URL '{Url}' has no verb. Start with Html.HxGet() or one of its siblings.");
        }

        var request = Context.Http.Request;
        return UrlIsWritten ? null : new(Urls.ForBrowser(Url, request), Verb, Urls.IsSameOrigin(Url, request), IsMinimalApi: false);
    }

    private ResolvedLink? WriteValues(List<KeyValuePair<string, object?>> values, ResolvedLink? request)
    {
        var verb = request?.Verb ?? Verb;
        var inQuery = verb is Verbs.Get or Verbs.Delete;
        var isMinimalApi = request is { IsMinimalApi: true };
        List<KeyValuePair<string, string>> fields = [];
        foreach (var (name, value) in values)
        {
            if (inQuery && request is { IsMinimalApi: true } link && BindableValues.AsSimpleList(value) is { } list)
            {
                // A minimal API reads a list from a repeated key only, which htmx 4 cannot send from hx-vals.
                request = link with { Url = Urls.WithRepeatedKey(link.Url, name, list) };
            }
            else
            {
                BindableValues.Flatten(name, value, boundByCulture: !inQuery && !isMinimalApi, (key, text) => fields.Add(new(key, text)));
            }
        }

        Attributes.MergeJson("hx-vals", fields);
        return request;
    }
}
