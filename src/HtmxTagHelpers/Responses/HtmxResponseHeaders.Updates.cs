using System.Text.Encodings.Web;
using JetBrains.Annotations;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

// Out-of-band updates, which follow the body, and commands, which our script runs after the swap.
public sealed partial class HtmxResponseHeaders
{
    /// <summary>
    /// Also puts a partial view into <paramref name="target"/>. It is rendered after the handler's result, and only for
    /// htmx.
    /// </summary>
    /// <param name="target">A CSS selector, or <c>#</c> and any id.</param>
    /// <param name="partialName">The partial view's name or path.</param>
    /// <param name="model">Its model.</param>
    /// <param name="swap">How it is put in; by default it replaces the target's content.</param>
    public HtmxResponseHeaders Update(
        string target,
        [AspMvcPartialView] string partialName,
        object? model,
        SwapStyle? swap = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(partialName);
        return Queue(new(UpdatePlace.Of(target, swap)) { PartialName = partialName, Model = model });
    }

    /// <summary>Also puts HTML into <paramref name="target"/>, replacing its content.</summary>
    public HtmxResponseHeaders Update(string target, IHtmlContent content) =>
        Update(target, content, SwapStyle.InnerHTML);

    /// <summary>Also puts HTML into <paramref name="target"/>.</summary>
    public HtmxResponseHeaders Update(string target, IHtmlContent content, SwapStyle swap)
    {
        ArgumentNullException.ThrowIfNull(content);
        return Queue(new(UpdatePlace.Of(target, swap)) { Content = content });
    }

    /// <summary>Also puts text into <paramref name="target"/>. It is encoded, so it may be a user's.</summary>
    /// <param name="target">A CSS selector, or <c>#</c> and any id.</param>
    /// <param name="text">The text; null for none.</param>
    /// <param name="swap">How it is put in; by default it replaces the target's content.</param>
    public HtmxResponseHeaders UpdateText(string target, string? text, SwapStyle? swap = null) =>
        Queue(new(UpdatePlace.Of(target, swap)) { Content = new HtmlString(HtmlEncoder.Default.Encode(text ?? "")) });

    /// <summary>Also puts a view component into <paramref name="target"/>.</summary>
    /// <param name="target">A CSS selector, or <c>#</c> and any id.</param>
    /// <param name="componentName">The view component's name.</param>
    /// <param name="arguments">Its arguments, as an object.</param>
    /// <param name="swap">How it is put in; by default it replaces the target's content.</param>
    public HtmxResponseHeaders UpdateComponent(
        string target,
        [AspMvcViewComponent] string componentName,
        object? arguments = null,
        SwapStyle? swap = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(componentName);
        return Queue(new(UpdatePlace.Of(target, swap)) { ComponentName = componentName, Model = arguments });
    }

    /// <summary>Also removes <paramref name="target"/> from the page.</summary>
    public HtmxResponseHeaders Remove(string target) => Update(target, HtmlString.Empty, SwapStyle.Delete);

    /// <summary>
    /// Shows a short text, of up to 400 characters. It survives a redirect, and works for requests that are not from
    /// htmx too.
    /// </summary>
    public HtmxResponseHeaders Toast(string text, ToastKind kind = ToastKind.Info)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(text);
        if (!Enum.IsDefined(kind))
        {
            throw new ArgumentOutOfRangeException(nameof(kind));
        }

        if (text.Length > Limits.ToastCharacters)
        {
            throw new HtmxException(
                $"The toast has {text.Length} characters, and the limit is {Limits.ToastCharacters}. Shorten it, or show it with Update."
            );
        }

        _pending.Commands.AddToast(text, kind);
        return this;
    }

    /// <summary>Moves the focus to an element, after the swap.</summary>
    public HtmxResponseHeaders Focus(string selector) => Command("focus", selector);

    /// <summary>Opens a <c>dialog</c> element as a modal, after the swap.</summary>
    public HtmxResponseHeaders OpenDialog(string selector) => Command("openDialog", selector);

    /// <summary>Closes a <c>dialog</c> element, after the swap.</summary>
    public HtmxResponseHeaders CloseDialog(string selector) => Command(ResponseCommands.CloseDialog, selector);

    /// <summary>
    /// Closes the dialog that the request came from, if any. For a dialog of <c>hx-dialog</c>, it also takes the place
    /// of a redirect that the handler returns.
    /// </summary>
    public HtmxResponseHeaders CloseDialog()
    {
        RequireRegistration("CloseDialog() with no selector");
        _pending.Commands.Add(ResponseCommands.CloseDialog, "");
        return this;
    }

    /// <summary>Puts a form's fields back to their initial values, after the swap.</summary>
    public HtmxResponseHeaders ResetForm(string selector) => Command("resetForm", selector);

    private HtmxResponseHeaders Command(string name, string selector)
    {
        _pending.Commands.Add(name, HxSelector.OrId(selector));
        return this;
    }

    // A context with no services is a unit test's, which only reads what the handler has set.
    private void RequireRegistration(string feature)
    {
        if (_pending.Http.RequestServices is not null)
        {
            _pending.App.RequireRegistration(feature);
        }
    }

    private HtmxResponseHeaders Queue(QueuedUpdate update)
    {
        RequireRegistration("An out-of-band update");
        HeaderText.RequireOpen(_pending.Http.Response, "An update");
        _pending.App.Readable(update.Place.Target);
        if (_pending.IsStreamMessage || Request.IsHtmx())
        {
            _pending.Updates.Add(update);
        }

        return this;
    }
}
