namespace HtmxTagHelpers.Testing;

/// <summary>The one place where what Response.Htmx() asks of our script is done.</summary>
internal sealed class Commands(LoadedPage page)
{
    public const string Event = "htmx-commands";
    private readonly List<IElement> _modals = [];

    /// <summary>The topmost is last.</summary>
    public List<IElement> OpenModals => _modals.FindAll(modal => modal.IsInPage() && IsOpen(modal));

    public static IEnumerable<HtmxToast> ToastsIn(IEnumerable<string[]> commands) =>
        commands
            .Where(command => command is ["toast", _, _])
            .Select(toast => new HtmxToast(toast[1], Enum.Parse<ToastKind>(toast[2], ignoreCase: true)));

    public static void Close(IElement modal)
    {
        modal.RemoveAttribute("open");
        if (modal.ClassList.Contains("show"))
        {
            modal.ClassList.Remove("show");
        }
    }

    public void Run(IEnumerable<string[]> commands)
    {
        foreach (var command in page.Settings is null ? [] : commands)
        {
            Run(command);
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

    public void Open(IElement modal)
    {
        if (modal.LocalName == "dialog")
        {
            modal.SetAttribute("open", "");
        }
        else
        {
            modal.ClassList.Add("show");
        }

        _modals.RemoveAll(other => other == modal);
        _modals.Add(modal);
    }

    /// <summary>Closes it, and tells those who listen.</summary>
    public void Dismiss(IElement modal)
    {
        if (IsOpen(modal))
        {
            Close(modal);
            var isNative = modal.LocalName == "dialog";
            page.Triggers.Fire(new(isNative ? "close" : "hidden.bs.modal", modal) { Bubbles = !isNative });
        }
    }

    private static bool IsOpen(IElement modal) => modal.HasAttribute("open") || modal.ClassList.Contains("show");

    private void Run(string[] command)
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
                page.Focused = Find(command[0], selector, "*");
                break;
            case ["openDialog", var selector]:
                Open(Find(command[0], selector, "dialog,.modal"));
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
        // A swap may have taken an open Bootstrap modal away, of which the script then clears the backdrop.
        var wasSwappedOut =
            _modals.RemoveAll(modal => modal.LocalName != "dialog" && IsOpen(modal) && !modal.IsInPage()) > 0;
        if (!wasSwappedOut || Selectors.Within(page.Document, selector).Count > 0)
        {
            Dismiss(Find("closeDialog", selector, "dialog,.modal"));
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
