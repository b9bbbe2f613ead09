using System.Globalization;
using System.Runtime.CompilerServices;

namespace HtmxTagHelpers;

// One method for each htmx attribute that is not about the URL or the data.
public sealed partial class HtmxAttributes
{
    /// <summary>The element that takes the response.</summary>
    public HtmxAttributes Target(string selector) => Place("hx-target", HxSelector.Place(selector));

    /// <summary>How the response is put in.</summary>
    public HtmxAttributes Swap(SwapStyle swap) =>
        Then("hx-swap", swap ?? throw new ArgumentNullException(nameof(swap)), static (element, name, swap) =>
            element.SetInheritable(name, element.Dialect.Spell(((SwapStyle)swap!).Spec))
        );

    /// <summary>When the request is sent.</summary>
    public HtmxAttributes Trigger(HxTrigger trigger) =>
        Then(trigger, element => element.Attributes.Set("hx-trigger", element.Dialect.Spell(trigger.Specs)));

    /// <summary>The part of the response to use.</summary>
    public HtmxAttributes Select(string selector) => Place("hx-select", HxSelector.Place(selector));

    /// <summary>Parts of the response that replace their namesakes in the page, such as <c>#count,#menu</c>.</summary>
    public HtmxAttributes SelectOob(string ids) => Inheritable("hx-select-oob", HxSelector.Checked(ids));

    /// <summary>In a response, swaps this element out of band: by default it replaces the one with its id.</summary>
    public HtmxAttributes SwapOob(SwapStyle? swap = null, string? selector = null) =>
        Then(element =>
        {
            var style = swap ?? SwapStyle.OuterHTML;
            var target = selector is null ? null : element.Context.App.Readable(HxSelector.Place(selector));
            element.Attributes.Set("hx-swap-oob", element.Dialect.OutOfBand(style.Spec, target));
        });

    /// <summary>Asks before the request is sent. The question is only ever shown, never run.</summary>
    public HtmxAttributes Confirm(string question) => Inheritable("hx-confirm", AsText(question));

    /// <summary>Asks for a text, which the handler reads as <see cref="HtmxRequestHeaders.Prompt"/>.</summary>
    public HtmxAttributes Prompt(string question)
    {
        var text = AsText(question);
        return Then(element =>
        {
            var options = element.Context.App.Options;
            var lacksExtension = options.IncludeHtmx && !options.Extensions.Contains(HtmxExtension.Prompt);
            if (lacksExtension && !element.Dialect.HasBuiltInPrompt)
            {
                throw new HtmxException(
                    "This htmx version has hx-prompt only as an extension. "
                        + "Add HtmxExtension.Prompt to HtmxOptions.Extensions."
                );
            }

            element.SetInheritable("hx-prompt", text);
        });
    }

    /// <summary>The elements that get the request class while the request runs.</summary>
    public HtmxAttributes Indicator(string selector) => Inheritable("hx-indicator", HxSelector.Checked(selector));

    /// <summary>More elements whose values are sent.</summary>
    public HtmxAttributes Include(string selector) => Inheritable("hx-include", HxSelector.Checked(selector));

    /// <summary>
    /// Sends only the named values; none if there is no name. On htmx 4 it needs <c>&lt;htmx-scripts /&gt;</c>.
    /// </summary>
    public HtmxAttributes Params(params string[] names) => Filtered(names, names is [] ? "none" : "");

    /// <summary>Sends all values but the named ones. On htmx 4 it needs <c>&lt;htmx-scripts /&gt;</c>.</summary>
    public HtmxAttributes ParamsExcept(params string[] names) => Filtered(names, names is [] ? "*" : "not ");

    /// <summary>Orders this element's requests with the others that name the same element.</summary>
    public HtmxAttributes Sync(SyncStrategy strategy, string selector = "this") =>
        Then(HxSelector.Checked(selector), element =>
            element.SetInheritable("hx-sync", element.Dialect.Sync(selector, strategy))
        );

    /// <summary>
    /// The body's encoding: <c>multipart/form-data</c> for files, or <c>application/x-www-form-urlencoded</c>.
    /// </summary>
    public HtmxAttributes Encoding(string mediaType) =>
        mediaType is "multipart/form-data" or "application/x-www-form-urlencoded"
            ? Inheritable("hx-encoding", mediaType)
            : throw new ArgumentException(
                $"htmx sends multipart/form-data or application/x-www-form-urlencoded, and would ignore '{mediaType}'.",
                nameof(mediaType)
            );

    /// <summary>Whether the browser's own validation must pass first, although the element is no form.</summary>
    public HtmxAttributes Validate(bool validate = true) => Attribute("hx-validate", validate);

    /// <summary>Keeps the element with this id as it is when an ancestor is swapped.</summary>
    public HtmxAttributes Preserve(bool preserve = true) => preserve ? Attribute("hx-preserve", true) : this;

    /// <summary>Whether the request's URL becomes a new history entry.</summary>
    public HtmxAttributes PushUrl(bool push) => Inheritable("hx-push-url", Word(push));

    /// <summary>Adds the request's URL as a history entry.</summary>
    public HtmxAttributes PushUrl() => PushUrl(true);

    /// <summary>Adds this URL as a history entry.</summary>
    public HtmxAttributes PushUrl(string url) => HistoryUrl("hx-push-url", url);

    /// <summary>Whether the request's URL replaces the current history entry.</summary>
    public HtmxAttributes ReplaceUrl(bool replace) => Inheritable("hx-replace-url", Word(replace));

    /// <summary>Replaces the current history entry with the request's URL.</summary>
    public HtmxAttributes ReplaceUrl() => ReplaceUrl(true);

    /// <summary>Replaces the current history entry with this URL.</summary>
    public HtmxAttributes ReplaceUrl(string url) => HistoryUrl("hx-replace-url", url);

    /// <summary>Gives the request up after this time.</summary>
    public HtmxAttributes Timeout(TimeSpan time)
    {
        var config = string.Create(CultureInfo.InvariantCulture, $"{{\"timeout\":{Interval.Milliseconds(time)}}}");
        return Then(element => element.SetInheritable(element.Dialect.RequestConfigAttribute, config));
    }

    /// <summary>Whether the element's links and forms, its descendants' too, are sent by htmx.</summary>
    public HtmxAttributes Boost(bool boost = true) =>
        Then(element =>
        {
            element.Attributes.Set("hx-boost", Word(boost));
            element.Dialect.WriteInheritance(element.Attributes, ["hx-boost"], inherit: true);
        });

    /// <summary>
    /// False keeps a page with this element out of the browser's storage. htmx 4 stores no page anyway.
    /// </summary>
    public HtmxAttributes History(bool enabled) =>
        Then(element => element.Dialect.WriteHistory(element.Attributes, enabled));

    /// <summary>Disables elements while the request runs.</summary>
    public HtmxAttributes DisableDuringRequest(string selector = "this") =>
        Then(HxSelector.Checked(selector), element =>
            element.SetInheritable(element.Dialect.DisableDuringRequestAttribute, selector)
        );

    /// <summary>Makes htmx ignore the element and all inside it.</summary>
    public HtmxAttributes Ignore(bool ignore = true) =>
        ignore ? Then(element => element.Attributes.Set(element.Dialect.IgnoreAttribute, "true")) : this;

    /// <summary>
    /// Switches loaded extensions on, or with <c>ignore:name</c> off. htmx 4 has them on everywhere, and cannot switch
    /// one off.
    /// </summary>
    public HtmxAttributes Extensions(params string[] names)
    {
        var list = Listable(names);
        return Then(element => element.Dialect.WriteExtensions(element.Attributes, list));
    }

    /// <summary>
    /// Runs a script on an event. htmx's own events may be named as either version does. It is code: never put users'
    /// text into it.
    /// </summary>
    public HtmxAttributes On(string eventName, string script)
    {
        EventName.Checked(eventName);
        return Then(script, element => element.Dialect.WriteHandler(element.Attributes, eventName, script));
    }

    /// <summary>
    /// Whether descendants inherit this set's attributes. Unasked, they do in htmx 2 and do not in htmx 4.
    /// </summary>
    public HtmxAttributes Inherit(bool inherit = true) => Then(element => element.Inherit = inherit);

    /// <summary>
    /// Any other attribute by its full name. A <c>bool</c> becomes <c>true</c> or <c>false</c>; null adds nothing.
    /// </summary>
    public HtmxAttributes Attribute(string name, object? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (!EventName.IsPlain(name))
        {
            throw new ArgumentException(
                $"'{name}' is no attribute name. Use ASCII letters, digits and the signs - _ : . only.",
                nameof(name)
            );
        }

        return value is null
            ? this
            : Then(element => element.SetByName(name, BindableText.Of(value, boundByCulture: false)));
    }

    private static string Word(bool value) => value ? "true" : "false";

    // htmx 4 runs a question that starts with js:, and htmx 2 drops one that reads 'unset'.
    private static string AsText(string question)
    {
        ArgumentException.ThrowIfNullOrEmpty(question);
        return JsonAttribute.IsScript(question) || question == "unset" ? " " + question : question;
    }

    private static string[] Listable(string[] names, [CallerArgumentExpression(nameof(names))] string? parameter = null)
    {
        ArgumentNullException.ThrowIfNull(names, parameter);
        return Array.Exists(names, name => string.IsNullOrWhiteSpace(name) || name.Contains(','))
            ? throw new ArgumentException(
                "Each name is an argument of its own: not empty, and without a comma.",
                parameter
            )
            : [.. names];
    }

    private HtmxAttributes Inheritable(string name, string value) =>
        Then(name, value, static (element, name, value) => element.SetInheritable(name, (string)value!));

    private HtmxAttributes Place(string name, string selector) =>
        Then(name, selector, static (element, name, selector) =>
            element.SetInheritable(name, element.Context.App.Readable((string)selector!))
        );

    private HtmxAttributes HistoryUrl(string name, string url) =>
        Then(url, element => element.SetInheritable(name, Urls.ForBrowser(url, element.Context.Http.Request)));

    private HtmxAttributes Filtered(string[] names, string prefix)
    {
        var value = prefix + string.Join(',', Listable(names));
        return Then(element => element.SetInheritable(element.Dialect.ParamsAttribute, value));
    }
}
