using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>
/// What a view asks of one element. The tag helper and the HTML helpers both fill it in and call <see cref="Write"/>.
/// One instance serves all elements of a response in turn.
/// </summary>
internal sealed partial class HtmxElement(MarkupContext context) : IDisposable
{
    private readonly List<string> _inheritable = [];
    private readonly Link _link = new();
    private readonly List<KeyValuePair<string, object?>> _values = [];
    private readonly List<KeyValuePair<string, JsonField>> _fields = [];
    private readonly List<KeyValuePair<string, JsonField>> _headers = [];
    private ResponseTargetSet? _responseTargets;
    private bool _namesLink;
    private string? _url;
    private bool _urlIsWritten;

    private Action<string, string> AddField => field ??= (name, text) => _fields.Add(new(name, text));

    public MarkupContext Context => context;

    public Dialect Dialect => Context.App.Dialect;

    public AttributeWriter Attributes { get; } = new(context.App.Dialect);

    /// <summary>Null for the HTML helpers, which do not know their element.</summary>
    public string? Tag { get; private set; }

    public bool OpensDialog { get; set; }

    /// <summary>An unknown element is treated as the one that needs most care.</summary>
    public bool IsForm => Tag is null || Tag.Equals("form", StringComparison.OrdinalIgnoreCase);

    public Verbs Verb { get; private set; }

    /// <summary>Whether descendants inherit; null leaves it to htmx.</summary>
    public bool? Inherit { get; set; }

    /// <summary>The target to make a URL for. Reading it means that the view names one.</summary>
    public Link Link
    {
        get
        {
            _namesLink = true;
            return _link;
        }
    }

    /// <summary>What to carry over from this request's query; null for nothing.</summary>
    public KeptQuery? KeptQuery { get; set; }

    /// <summary>What the element subscribes to.</summary>
    public List<string> Topics { get; } = [];

    /// <summary>The state to send; null if the element says nothing of it.</summary>
    public string[]? StateKeys { get; set; }

    public bool HasTarget => _namesLink || _url is not null;

    public bool HasRequest => HasTarget || Verb != Verbs.None;

    /// <summary>
    /// A blank element. One that begins while another is open, in a value's getter for instance, gets an instance of
    /// its own.
    /// </summary>
    public static HtmxElement Begin(ViewContext view, string? tag)
    {
        var context = MarkupContext.Of(view.HttpContext);
        var element = context.TakeSpareElement() ?? new(context);
        element.Tag = tag;
        return element;
    }

    public void Dispose()
    {
        Attributes.Clear();
        _inheritable.Clear();
        _link.Clear();
        _values.Clear();
        _fields.Clear();
        _headers.Clear();
        Topics.Clear();
        _responseTargets = null;
        _url = null;
        _namesLink = false;
        _urlIsWritten = false;
        Verb = Verbs.None;
        Inherit = null;
        KeptQuery = null;
        OpensDialog = false;
        StateKeys = null;
        context.KeepSpareElement(this);
    }

    public void SetVerb(Verbs verb)
    {
        if (Verb != Verbs.None && verb != Verbs.None && Verb != verb)
        {
            throw new HtmxException(
                $"The element has two verbs, {Verb.Attribute()} and {verb.Attribute()}, and htmx would guess. Keep one."
            );
        }

        Verb |= verb;
    }

    /// <summary>Takes a URL as text. One that is written in the markup is left as plain htmx.</summary>
    public void SetUrl(string url, bool isWritten = false)
    {
        if (_urlIsWritten)
        {
            throw new HtmxException($"The element has two URLs, '{_url}' and '{url}'. Keep one.");
        }

        _url = url;
        _urlIsWritten = isWritten;
    }

    public void SetInheritable(string name, string value)
    {
        Attributes.Set(name, value);
        _inheritable.Add(name);
    }

    public void SetByName(string name, string value)
    {
        if (name.StartsWith("hx-", StringComparison.OrdinalIgnoreCase))
        {
            SetInheritable(name, value);
        }
        else
        {
            Attributes.SetExact(name, value);
        }
    }

    public void AddRouteValues(object values)
    {
        foreach (var (name, value) in BindableValues.Entries(values))
        {
            BindableValues.AddRouteValue(Link.Values, name, value);
        }
    }

    public void AddValues(object values)
    {
        foreach (var (name, value) in BindableValues.Entries(values))
        {
            AddValue(name, value);
        }
    }

    public void AddValue(string name, object? value)
    {
        _values.Add(new(name, value));
    }

    public void AddHeaders(object headers)
    {
        foreach (var (name, value) in BindableValues.Entries(headers))
        {
            AddHeader(name, value);
        }
    }

    public void AddHeader(string name, object? value)
    {
        if (value is null)
        {
            return;
        }

        var text = BindableText.Of(value, boundByCulture: false);
        _headers.Add(new(HeaderText.RequestName(name), HeaderText.RequestValue(name, text)));
    }

    public void AddResponseTargets(ResponseTargetSet targets)
    {
        foreach (var (_, selector) in targets.Targets)
        {
            Context.App.Readable(selector);
        }

        _responseTargets = _responseTargets?.Merge(targets) ?? targets;
    }

    public void Write()
    {
        if (OpensDialog && HasRequest)
        {
            throw new HtmxException(
                "hx-dialog follows the link's href, and the element also has a request of its own. "
                    + "Remove the verb, and name the page with asp-page or asp-action."
            );
        }

        // Before resolving adds the names of the target, such as 'page', to the route values.
        KeptQuery?.LeaveOut(OwnKeys());
        if (StateKeys is not null)
        {
            WriteState(StateKeys);
        }

        var request = ResolveRequest();
        if (request is { Fault: not null } refused)
        {
            RefusedLink.Write(this, refused);
            return;
        }

        if (_values.Count > 0)
        {
            WriteValues(request);
        }

        if (_headers.Count > 0)
        {
            Attributes.MergeJson("hx-headers", CollectionsMarshal.AsSpan(_headers));
        }

        // Before the token joins the headers: descendants must not get it.
        if (Inherit is { } inherit)
        {
            WriteInheritance(inherit);
        }

        if (request is { } generated)
        {
            Attributes.Set(generated.Verb.Attribute(), generated.Url);
            if (generated.Verb != Verbs.Get)
            {
                Context.Token.Protect(Attributes, IsForm, generated);
            }
        }

        if (KeptQuery is not null)
        {
            WriteKeptQuery(KeptQuery, request);
        }

        if (Topics.Count > 0)
        {
            Subscriptions.Of(Context.Http).Write(Attributes, Topics, HasRequest);
        }

        if (_responseTargets is not null)
        {
            Dialect.WriteResponseTargets(Attributes, _responseTargets.Spec);
        }
    }

    private ResolvedLink? ResolveRequest()
    {
        if (IsForm && !HasTarget && Verb is not (Verbs.None or Verbs.Get))
        {
            return ResolveOwnAddress();
        }

        if (_url is null)
        {
            return HasRequest ? Context.Links.Resolve(_link, Verb) : null;
        }

        if (_namesLink)
        {
            throw new HtmxException(
                $"The element has both the URL '{_url}' and route attributes. "
                    + "Leave the verb empty to have the URL made, or remove the route attributes."
            );
        }

        if (Verb == Verbs.None)
        {
            throw new HtmxException($"The URL '{_url}' has no verb. Start with Html.HxGet() or one of its siblings.");
        }

        var request = Context.Http.Request;
        return _urlIsWritten
            ? null
            : new(Urls.ForBrowser(_url, request), Verb, Urls.IsSameOrigin(_url, request), IsMinimalApi: false);
    }

    private void WriteInheritance(bool inherit)
    {
        if (_values.Count > 0)
        {
            _inheritable.Add("hx-vals");
        }

        if (_headers.Count > 0)
        {
            _inheritable.Add("hx-headers");
        }

        Dialect.WriteInheritance(Attributes, [.. _inheritable.Distinct()], inherit);
    }

    private void WriteValues(ResolvedLink? request)
    {
        var isMinimalApi = request is { IsMinimalApi: true };
        var budget = new ValueBudget();
        var boundByCulture = !isMinimalApi && (request?.Verb ?? Verb) is not (Verbs.Get or Verbs.Delete);
        foreach (var (name, value) in NamedValues.LastOfEachName<object?>(CollectionsMarshal.AsSpan(_values)))
        {
            if (isMinimalApi && BindableValues.AsSimpleList(value) is { } list)
            {
                var repeated = Dialect.RepeatedValue([.. list.Select(item => (JsonNode)item)]);
                _fields.Add(new(name, new(null, repeated)));
            }
            else
            {
                BindableValues.Flatten(name, value, boundByCulture, AddField, ref budget);
            }
        }

        Attributes.MergeJson("hx-vals", CollectionsMarshal.AsSpan(_fields));
    }
}
