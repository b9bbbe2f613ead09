namespace HtmxTagHelpers.Testing;

/// <summary>The one place where what Response.Htmx() asks of our script is done.</summary>
internal sealed class Commands(LoadedPage page)
{
    public const string Event = "htmx-commands";

    public static IEnumerable<HtmxToast> ToastsIn(IEnumerable<string[]> commands) =>
        commands
            .Where(command => command is ["toast", _, _])
            .Select(toast => new HtmxToast(toast[1], Enum.Parse<ToastKind>(toast[2], ignoreCase: true)));

    /// <summary>CloseDialog() with no selector closes <paramref name="ownModal"/>, which the request came from.</summary>
    public void Run(IEnumerable<string[]> commands, IElement? ownModal = null)
    {
        foreach (var command in page.Settings is null ? [] : commands)
        {
            Run(command, ownModal);
        }
    }

    /// <summary>On a page that is being left, they are kept for the tab's next one.</summary>
    public void Deliver(List<string[]> commands, Response response)
    {
        if (response.LeavesPage)
        {
            page.Tab.KeptCommands.AddRange(commands);
        }
        else
        {
            Run(commands);
        }
    }

    /// <summary>For a page that has loaded, or that a redirect has left standing.</summary>
    public void ShowKept(bool isNewPage)
    {
        if (page.Settings is null)
        {
            return;
        }

        Run([.. page.Tab.KeptCommands, .. isNewPage ? page.Settings.Commands : []]);
        page.Tab.KeptCommands.Clear();
        Run(isNewPage ? WaitingToasts.Take(page.Connection.Cookies, page.Url, tab: null) : []);
    }

    private void Run(string[] command, IElement? ownModal)
    {
        switch (command)
        {
            case ["toast", _, _]:
                page.Toasts.AddRange(ToastsIn([command]));
                break;
            case var _ when BrowserState.IsChange(command):
                page.State.Change(command);
                break;
            case ["focus", var selector]:
                page.Focus.MoveTo(Find(command[0], selector, "*"));
                break;
            case ["openDialog", var selector]:
                page.Modals.Open(Find(command[0], selector, "dialog,.modal"));
                break;
            case ["closeDialog", ""]:
                if (ownModal is not null)
                {
                    page.Modals.Close(ownModal);
                }

                break;
            case ["closeDialog", var selector]:
                CloseDialog(selector);
                break;
            case ["resetForm", var selector]:
                page.Rejections.Undo(Find(command[0], selector, "form"));
                page.Uploads.Reset(Find(command[0], selector, "form"));
                break;
            default:
                throw new HtmxTestException(
                    $"The client does not know the command '{command[0]}'. "
                        + "Use the same version of HtmxTagHelpers.Testing as of HtmxTagHelpers."
                );
        }
    }

    private void CloseDialog(string selector)
    {
        if (!page.Modals.ForgetSwappedOut() || Selectors.Within(page.Document, selector).Count > 0)
        {
            page.Modals.Close(Find("closeDialog", selector, "dialog,.modal"));
        }
    }

    private IElement Find(string command, string selector, string kind)
    {
        var element = Selectors.Within(page.Document, selector).FirstOrDefault();
        return element?.Matches(kind) == true
            ? element
            : throw new HtmxTestException(
                $"The command {command} found no fitting element for '{selector}'.{Markup.Near(element ?? page.Body)}"
            );
    }
}
