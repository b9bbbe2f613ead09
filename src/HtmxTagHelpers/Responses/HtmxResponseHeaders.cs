using System.ComponentModel;

namespace HtmxTagHelpers;

/// <summary>Tells htmx what to do with the response. There is one for each request: <c>Response.Htmx()</c>.</summary>
public sealed partial class HtmxResponseHeaders
{
    private const string Off = "false";
    private readonly PendingResponse _pending;

    internal HtmxResponseHeaders(PendingResponse pending) => _pending = pending;

    /// <summary>What has been set so far, by any code.</summary>
    public HtmxResponseState Current =>
        new(
            Headers,
            [.. _pending.Events.Names.Where(name => name != ResponseCommands.Event)],
            _pending.HasCommands ? _pending.Commands.All : [],
            PendingResponse.UpdatesOf(_pending.Http)?.All ?? []
        );

    private IHeaderDictionary Headers => _pending.Http.Response.Headers;

    private HttpRequest Request => _pending.Http.Request;

    /// <summary>Adds a history entry. It replaces an earlier <see cref="ReplaceUrl"/>.</summary>
    public HtmxResponseHeaders PushUrl(string url) => SetHistory(Keys.PushUrl, Keys.ReplaceUrl, url);

    /// <summary>Another name for <see cref="PushUrl"/>, for code that came from Htmx.Net.</summary>
    [Obsolete("Use PushUrl.")]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public HtmxResponseHeaders Push(string url) => PushUrl(url);

    /// <summary>Adds no history entry, whatever the element says.</summary>
    public HtmxResponseHeaders PreventPush() => PushUrl(Off);

    /// <summary>Replaces the current history entry. It replaces an earlier <see cref="PushUrl"/>.</summary>
    public HtmxResponseHeaders ReplaceUrl(string url) => SetHistory(Keys.ReplaceUrl, Keys.PushUrl, url);

    /// <summary>Leaves the current history entry alone, whatever the element says.</summary>
    public HtmxResponseHeaders PreventReplace() => ReplaceUrl(Off);

    /// <summary>
    /// Loads another page in the browser. For a URL that users can choose, use <see cref="LocalRedirect"/>.
    /// </summary>
    public HtmxResponseHeaders Redirect(string url) => Navigate(Keys.Redirect, Url(url));

    /// <summary>Loads another page of this site in the browser.</summary>
    /// <exception cref="HtmxException">The URL is not a local path.</exception>
    public HtmxResponseHeaders LocalRedirect(string url) => Redirect(Urls.RequireLocal(url));

    /// <summary>Goes to another page as a boosted link would, without a reload.</summary>
    public HtmxResponseHeaders Location(string path) => Location(new HtmxLocation { Path = path });

    /// <summary>Makes htmx send another request and use its response.</summary>
    public HtmxResponseHeaders Location(HtmxLocation location)
    {
        ArgumentNullException.ThrowIfNull(location);
        ArgumentException.ThrowIfNullOrWhiteSpace(location.Path);
        return Navigate(Keys.Location, location.ToJson(Request));
    }

    /// <summary>Reloads the page.</summary>
    public HtmxResponseHeaders Refresh() => Navigate(Keys.Refresh, "true");

    /// <summary>Puts the response into another element. <c>this</c> is the one that sent the request.</summary>
    public HtmxResponseHeaders Retarget(string selector)
    {
        var target = ForHeader(selector);
        return Set(Keys.Retarget, target is "this" ? "closest *" : target);
    }

    /// <summary>Puts the response in another way. It replaces all of the element's <c>hx-swap</c>.</summary>
    public HtmxResponseHeaders Reswap(SwapStyle swap)
    {
        ArgumentNullException.ThrowIfNull(swap);
        return Reswap(_pending.App.Dialect.Spell(swap.Spec));
    }

    /// <summary>Puts the response in another way, given in the htmx version's own spelling.</summary>
    public HtmxResponseHeaders Reswap(string swap) => Set(Keys.Reswap, HxSelector.InAscii(swap));

    /// <summary>Uses only a part of the response. It replaces the element's <c>hx-select</c>.</summary>
    public HtmxResponseHeaders Reselect(string selector) =>
        Set(Keys.Reselect, _pending.App.Dialect.Reselect(ForHeader(selector)));

    /// <summary>Adds the headers that tell a page from a fragment to <c>Vary</c>.</summary>
    public HtmxResponseHeaders WithVary()
    {
        if (_pending.IsStreamMessage)
        {
            throw HeaderText.TooLateForStream("Vary");
        }

        HeaderText.RequireOpen(_pending.Http.Response, "Vary");
        VaryHeader.Add(_pending.Http, RequestKinds.Headers);
        return this;
    }

    /// <summary>
    /// Fires an event in the browser. A later event of the same name and timing replaces an earlier one.
    /// </summary>
    /// <param name="eventName">The event's name.</param>
    /// <param name="detail">An object becomes <c>event.detail</c>, with its names as written; anything else becomes
    /// <c>event.detail.value</c>.</param>
    /// <param name="timing">When it fires.</param>
    public HtmxResponseHeaders WithTrigger(
        string eventName,
        object? detail = null,
        HtmxTriggerTiming timing = HtmxTriggerTiming.Default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(eventName);
        if (!Enum.IsDefined(timing))
        {
            throw new ArgumentOutOfRangeException(nameof(timing));
        }

        _pending.Events.Add(new(eventName, EventDetail.From(eventName, detail, _pending), timing));
        return this;
    }

    private string ForHeader(string selector) =>
        HxSelector.PlaceInAscii(_pending.App.Readable(HxSelector.Place(selector)));

    private string Url(string url)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        return Urls.ForBrowser(url, Request);
    }

    private HtmxResponseHeaders SetHistory(string header, string rival, string url)
    {
        // Either header overrides both of the element's attributes, and htmx 2 lets 'false' cancel the other one too.
        if (url == Off && Headers[rival] is [not Off, ..])
        {
            return this;
        }

        Set(header, url == "true" ? Request.PathBase.Add(Request.Path).Add(Request.QueryString) : Url(url));
        Headers.Remove(rival);
        return this;
    }

    // The versions disagree on which of these wins, so only the last one is sent.
    private HtmxResponseHeaders Navigate(string header, string value)
    {
        Set(header, value);

        // From /Orders, the browser would only scroll to /Orders#last, and the page would stay stale.
        Headers[HxHeader.Load] = header == Keys.Redirect && value.IndexOf('#') > 0 ? "true" : null;
        foreach (var other in HxHeader.Navigation.Where(other => other != header))
        {
            Headers.Remove(other);
        }

        return this;
    }

    private HtmxResponseHeaders Set(string header, string value)
    {
        HeaderText.Set(_pending.Http.Response, header, value);
        _pending.FinishOnStart();
        return this;
    }

    /// <summary>The names of the response headers.</summary>
    public static class Keys
    {
        /// <summary>A navigation without a reload.</summary>
        public const string Location = HxHeader.Location;

        /// <summary>A new history entry.</summary>
        public const string PushUrl = HxHeader.PushUrl;

        /// <summary>A navigation of the whole browser.</summary>
        public const string Redirect = HxHeader.Redirect;

        /// <summary>A reload.</summary>
        public const string Refresh = HxHeader.Refresh;

        /// <summary>A replacement for the current history entry.</summary>
        public const string ReplaceUrl = HxHeader.ReplaceUrl;

        /// <summary>Another swap style.</summary>
        public const string Reswap = HxHeader.Reswap;

        /// <summary>Another target.</summary>
        public const string Retarget = HxHeader.Retarget;

        /// <summary>Another part of the response.</summary>
        public const string Reselect = HxHeader.Reselect;

        /// <summary>Events.</summary>
        public const string Trigger = HxHeader.Trigger;

        /// <summary>htmx 2: events after settling.</summary>
        public const string TriggerAfterSettle = HxHeader.TriggerAfterSettle;

        /// <summary>htmx 2: events after the swap.</summary>
        public const string TriggerAfterSwap = HxHeader.TriggerAfterSwap;

        /// <summary>
        /// Tells our script that the body is the error fragment, and nothing that the element expects.
        /// </summary>
        internal const string Error = "HX-Error";

        /// <summary>Tells our script that the body is a stream of ours, and none for an SSE extension.</summary>
        internal const string Stream = "HX-Stream";

        /// <summary>htmx 2 still looks for it, which the browser logs as an error unless it is exposed.</summary>
        private const string OldPush = "HX-Push";

        /// <summary>Every header that htmx or our script reads, for a CORS policy's <c>WithExposedHeaders</c>.</summary>
        public static string[] All =>
            [
                Location,
                PushUrl,
                OldPush,
                Redirect,
                Refresh,
                ReplaceUrl,
                Reswap,
                Retarget,
                Reselect,
                Trigger,
                TriggerAfterSettle,
                TriggerAfterSwap,
                Error,
                Stream,
                HxHeader.Load,
                HxHeader.HtmlTail,
                ResponseCommands.BodyMarkHeader,
                StateChange.Header,
                HxHeader.OtherUser,
            ];
    }
}
