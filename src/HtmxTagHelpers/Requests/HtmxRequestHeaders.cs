using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace HtmxTagHelpers;

/// <summary>
/// What htmx says about a request, decoded, and the same from either version. What is absent is null.
/// It binds as a parameter of a handler, action or endpoint. The client chooses every value.
/// </summary>
[ModelBinder(typeof(Binder))]
[ValidateNever]
public sealed class HtmxRequestHeaders
{
    private readonly HttpRequest _request;

    /// <summary>Reads the headers of <paramref name="request"/>.</summary>
    public HtmxRequestHeaders(HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        _request = request;
    }

    /// <summary>The id of the element that takes the response. Both versions send it.</summary>
    public string? Target => Sender.Target(Read(Keys.Target));

    /// <summary>
    /// The id of the element that sent the request. htmx 2 sends it as <c>HX-Trigger</c>, htmx 4 in <c>HX-Source</c>.
    /// </summary>
    public string? Trigger => Sender.Trigger(Read(Keys.Trigger, Keys.Source));

    /// <summary>
    /// The name of the element that sent the request. htmx 2 sends it; for htmx 4 the library's script does.
    /// </summary>
    public string? TriggerName => Sender.Text(Read(Keys.TriggerName), Keys.TriggerName);

    /// <summary>The answer to <c>hx-prompt</c>. htmx 2 sends it; htmx 4 needs its prompt extension.</summary>
    public string? Prompt => Sender.Text(Read(Keys.Prompt), Keys.Prompt);

    /// <summary>Whether <see cref="Prompt"/> is yes, y, ok or true, in any case.</summary>
    public bool PromptIsYes => Prompt?.Trim().ToUpperInvariant() is "YES" or "Y" or "OK" or "TRUE";

    /// <summary>Whether a boosted link or form sent the request. Both versions send it.</summary>
    public bool Boosted => _request.IsHtmxBoosted();

    /// <summary>Whether htmx is restoring a page after Back or Forward. Both versions send it.</summary>
    public bool HistoryRestoreRequest => _request.IsHtmxHistoryRestoreRequest();

    /// <summary>
    /// The URL in the address bar, percent-encoded as URLs are. Both versions send it, except htmx 4 on a history
    /// restore.
    /// </summary>
    public string? CurrentUrl => Read(Keys.CurrentUrl)[Keys.CurrentUrl] is [{ Length: > 0 } url, ..] ? url : null;

    /// <summary>
    /// <see cref="CurrentUrl"/> without scheme and host, safe to redirect to; null if it is of another origin.
    /// </summary>
    public string? LocalCurrentUrl => Urls.LocalForm(CurrentUrl, _request);

    private RequestReader Sender => RequestReader.For(_request.Headers);

    /// <summary>Binds a minimal API parameter.</summary>
    public static ValueTask<HtmxRequestHeaders?> BindAsync(HttpContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return new(new HtmxRequestHeaders(context.Request));
    }

    private IHeaderDictionary Read(params ReadOnlySpan<string> names)
    {
        VaryHeader.NoteRead(_request.HttpContext, names);
        return _request.Headers;
    }

    /// <summary>The names of the request headers.</summary>
    public static class Keys
    {
        /// <summary>Marks a request of htmx.</summary>
        public const string Request = "HX-Request";

        /// <summary>htmx 4: <c>full</c> or <c>partial</c>.</summary>
        public const string RequestType = "HX-Request-Type";

        /// <summary>Marks a boosted request.</summary>
        public const string Boosted = "HX-Boosted";

        /// <summary>The URL in the address bar.</summary>
        public const string CurrentUrl = "HX-Current-URL";

        /// <summary>Marks a history restore.</summary>
        public const string HistoryRestoreRequest = "HX-History-Restore-Request";

        /// <summary>The answer to a prompt.</summary>
        public const string Prompt = "HX-Prompt";

        /// <summary>htmx 4: the element that sent the request.</summary>
        public const string Source = RequestReader.SourceHeader;

        /// <summary>The element that takes the response.</summary>
        public const string Target = RequestReader.TargetHeader;

        /// <summary>htmx 2: the id of the element that sent the request.</summary>
        public const string Trigger = RequestReader.TriggerHeader;

        /// <summary>The name of the element that sent the request.</summary>
        public const string TriggerName = "HX-Trigger-Name";

        /// <summary>Our script sets it on requests to its own origin.</summary>
        internal const string Script = "HX-Script";

        /// <summary>Our script sets it on a request that a publish has caused.</summary>
        internal const string Live = "HX-Live";

        /// <summary>The fragment that a lazy section asks for.</summary>
        internal const string Fragment = "HX-Fragment";

        private const string EncodedSuffix = RequestReader.EncodedSuffix;

        /// <summary>Every header that either version sends, for a CORS policy's <c>WithHeaders</c>.</summary>
        public static string[] All =>
            [
                Request,
                RequestType,
                Boosted,
                CurrentUrl,
                HistoryRestoreRequest,
                Prompt,
                Source,
                Target,
                Trigger,
                TriggerName,
                Prompt + EncodedSuffix,
                Target + EncodedSuffix,
                Trigger + EncodedSuffix,
                TriggerName + EncodedSuffix,
            ];
    }

    private sealed class Binder : IModelBinder
    {
        public Task BindModelAsync(ModelBindingContext bindingContext)
        {
            bindingContext.Result = ModelBindingResult.Success(
                new HtmxRequestHeaders(bindingContext.HttpContext.Request)
            );
            return Task.CompletedTask;
        }
    }
}
