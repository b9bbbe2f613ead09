using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Decides, as our script does, where a failed request is shown.</summary>
internal sealed partial class Failures(LoadedPage page)
{
    private const int LongestMessage = 400;

    /// <summary>While a background request fails, the safeguards say nothing more of them.</summary>
    private readonly List<IElement> _failingPolls = [];

    /// <summary>The one failure that the page shows at a time, and the error target if it is there.</summary>
    private (IElement Cause, IElement? Target)? _shown;

    /// <summary>The error target, unless a modal covers it.</summary>
    private IElement? VisibleErrorTarget
    {
        get
        {
            var target = page.Settings?.ErrorTarget is { } selector
                ? Selectors.Within(page.Document, selector).FirstOrDefault()
                : null;
            var modal = page.Modals.Top;
            return target is not null && (modal is null || modal.Contains(target)) ? target : null;
        }
    }

    /// <summary>Only the response's updates are swapped in.</summary>
    private Placement Nowhere =>
        new()
        {
            Target = page.Body,
            Swap = new("none") { IgnoresTitle = true },
            KeepsText = true,
        };

    public void NoteRequest(Exchange exchange)
    {
        if (exchange.IsByUser)
        {
            Clear();
        }
    }

    public void NoteResponse(Exchange exchange, Response response)
    {
        if (response.Status < 400)
        {
            _failingPolls.Remove(exchange.Element);
        }

        if (response.Status < 400 && _shown?.Cause == exchange.Element)
        {
            Clear();
        }
    }

    /// <summary>With an error target or the safeguards, an error that is no HTML is text wherever it is shown.</summary>
    public bool KeepsText(Exchange exchange, Response response) =>
        response.Status >= 400
        && (page.Settings?.ErrorTarget is not null || page.Safeguards.Applies(on => on.Failures, exchange.Element));

    /// <summary>The first rule that fits decides. Where none does, htmx goes its own way.</summary>
    public Placement Place(Exchange exchange, Response response, Placement plan)
    {
        if (!plan.IsFailure || page.Settings is null)
        {
            return plan;
        }

        if (response["HX-Other-User"] is not null)
        {
            ShowNotice(page.Settings.Text["otherUser"], exchange.Element);
            return Nowhere;
        }

        if (response["HX-Reswap"] == "none")
        {
            return Proceed(plan);
        }

        if (plan.HasOwnTarget)
        {
            return InOwnTarget(response, plan);
        }

        if (IsRejectedForm(response, plan))
        {
            var wouldBeHidden = plan.Swap.ShowsNothing || LacksSelectedPart(response, plan);
            return wouldBeHidden ? Elsewhere(exchange, response) : Proceed(plan);
        }

        if (page.Settings.ErrorTarget is not null)
        {
            return Elsewhere(exchange, response);
        }

        if (page.Uploads.TryShowRefusal(exchange, response, () => MessageOf(response.AsHtml, false)))
        {
            return Nowhere;
        }

        var isShown =
            exchange.WantsDialogPage
            || page.Safeguards.Applies(on => on.Failures, exchange.Element)
            || WouldEraseTarget(response, plan);
        return isShown ? Elsewhere(exchange, response) : plan;
    }

    /// <summary>Not the element's own failure, which the stream's status of 200 would clear.</summary>
    public void ShowStreamFailure(string html)
    {
        var cause = page.Document.DocumentElement;
        if (VisibleErrorTarget is not { } target)
        {
            ShowNotice(MessageOf(html, isDocument: false), cause);
            return;
        }

        Clear();
        _shown = (cause, target);
        page.Content.Apply(html, new() { Target = target, Swap = new("innerHTML") }, target);
        page.Triggers.Process();
    }

    /// <summary>Outside a table, a row would lose its tags.</summary>
    private static IHtmlDocument Parse(string html) =>
        Markup.Parse(TablePart().IsMatch(html) ? $"<table>{html}" : html);

    private static string MessageOf(string html, bool isDocument)
    {
        var document = Parse(html);
        Selectors.Within(document, "hx-partial,[hx-swap-oob],script,style").ForEach(aside => aside.Remove());
        var content = document.QuerySelector(".htmx-error") ?? document.Body!;
        var message = (isDocument ? document.Title ?? "" : content.TextContent).Trim();
        return message[..Math.Min(message.Length, LongestMessage)];
    }

    private static bool IsOurFragment(Response response) => response["HX-Error"] is not null;

    private static bool IsRejectedForm(Response response, Placement plan) =>
        response is { Status: 422, Text.Length: > 0 }
        && response.MediaType?.StartsWith("text/", StringComparison.Ordinal) == true
        && !IsOurFragment(response)
        && !plan.IsSwapForbidden;

    private static Placement Proceed(Placement plan) =>
        plan with
        {
            ShouldSwap = true,
            KeepsText = !plan.IsHtmxsOwnChoice && plan.Swap.Style != "textContent",
        };

    private Placement InOwnTarget(Response response, Placement plan)
    {
        var isRestyled = IsOurFragment(response) || plan.Swap.ShowsNothing;
        var ignoresSelect = IsOurFragment(response) || LacksSelectedPart(response, plan);
        return Proceed(
            plan with
            {
                Swap = isRestyled && response["HX-Reswap"] is null ? new("innerHTML") : plan.Swap,
                Select = ignoresSelect ? null : plan.Select,
                IsHtmxsOwnChoice = plan.IsHtmxsOwnChoice && !isRestyled && !ignoresSelect,
            }
        );
    }

    private bool WouldEraseTarget(Response response, Placement plan) =>
        plan.ShouldSwap
        && (
            plan.Swap.ShowsNothing
                ? plan.Swap.Style == "delete"
                : response.Text.Length == 0 || LacksSelectedPart(response, plan)
        );

    private bool LacksSelectedPart(Response response, Placement plan)
    {
        if (plan.Select is not { } select)
        {
            return false;
        }

        if (!XPaths.Is(select))
        {
            return Selectors.Within(Parse(response.AsHtml), select).Count == 0;
        }

        var body = new ResponseBody(response.AsHtml, page.Dialect);
        body.TakeSideParts(selectOob: null);
        return body.Content(select).Count == 0;
    }

    private Placement Elsewhere(Exchange exchange, Response response)
    {
        // A whole document is a proxy's error page, or one that the app did not mean for this place.
        if (response.Text.Length > 0 && !response.IsDocument && VisibleErrorTarget is { } target)
        {
            Clear();
            _shown = (exchange.Element, target);
            return new()
            {
                Target = target,
                Swap = new("innerHTML") { IgnoresTitle = true },
                KeepsText = true,
            };
        }

        var message = MessageOf(response.AsHtml, response.IsDocument);
        var speaksForItself = response.HasSideParts || response["HX-Trigger"] is not null;
        if ((message.Length > 0 || !speaksForItself) && !IsToldAlready(exchange))
        {
            var general = $"{page.Settings!.Text.GetValueOrDefault("failure")} ({response.Status})";
            ShowNotice(message.Length > 0 ? message : general, exchange.Element);
        }

        return Nowhere;
    }

    private bool IsToldAlready(Exchange exchange)
    {
        if (!exchange.IsBackground || !page.Safeguards.Applies(on => on.Failures, exchange.Element))
        {
            return false;
        }

        var isTold = _failingPolls.Exists(Markup.IsInPage);
        _failingPolls.Remove(exchange.Element);
        _failingPolls.Add(exchange.Element);
        return isTold;
    }

    public void ShowNotice(string message, IElement cause)
    {
        Clear();
        var target = VisibleErrorTarget;
        _shown = (cause, target);
        if (target is null)
        {
            page.Toasts.Add(new(message, ToastKind.Error));
            return;
        }

        target.InnerHtml = """<div class="htmx-error" role="alert"></div>""";
        target.FirstElementChild!.TextContent = message;
    }

    private void Clear()
    {
        _shown?.Target?.TextContent = "";
        _shown = null;
    }

    [GeneratedRegex(@"^\s*<t[rdhb]", RegexOptions.IgnoreCase)]
    private static partial Regex TablePart();
}
