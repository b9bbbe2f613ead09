namespace HtmxTagHelpers.Testing;

/// <summary>Takes subscribers that have no request of their own from the page's address, around the user's work.</summary>
internal sealed class Refreshes(LoadedPage page)
{
    /// <summary>The forms that the user has asked for, as with Edit.</summary>
    private readonly List<IElement> _editors = [];

    public static void AddHeaders(Dictionary<string, string> headers) =>
        (headers["HX-Live"], headers["Cache-Control"]) = ("true", "no-cache");

    public bool IsOpenEditor(IElement form) => form.IsInPage() && _editors.Contains(form);

    public void NoteArrival(Exchange? cause, List<INode> content)
    {
        if (cause is { IsByUser: true, IsBoosted: false, Method: "GET" })
        {
            var forms = Records.In(content.OfType<IElement>()).Where(element => element is IHtmlFormElement);
            _editors.AddRange(forms.Where(form => Records.In([form]).Any(Records.TakesInput)));
        }
    }

    public async Task<Response> FetchAsync(Request request)
    {
        request.Headers["Accept"] = "text/html";
        AddHeaders(request.Headers);
        var response = await page.Tokens!.SendAsync(request, inField: null, element: null);
        page.Tab.Replies.Add(new(response, page.Dialect));
        return response;
    }

    public async Task RunAsync(List<IElement> elements)
    {
        var response = await FetchAsync(new("GET", new(page.Url.GetLeftPart(UriPartial.Query))));
        if (response.Status >= 300 || response.Url.PathAndQuery != page.Url.PathAndQuery)
        {
            return;
        }

        var answer = Markup.Parse(response.Text);
        foreach (var element in elements)
        {
            if (
                answer.GetElementById(element.Id ?? "") is { } fresh
                && fresh.HasAttribute(Subscriptions.RefreshAttribute)
            )
            {
                Show(element, fresh);
            }
        }

        page.Triggers.Process();
    }

    private static IElement? ReplacementOf(IElement part, IElement root, IElement fresh)
    {
        IElement? SameIn(IElement tree) =>
            part is IHtmlFormElement || Records.TakesInput(part)
                ? Records.ReplacementOf(part, [tree]) ?? SameFormById(part, tree)
                : Records.In([tree]).Where(other => part.Id is not null && other.Id == part.Id).Only();

        return part == root ? fresh
            : SameIn(root) is null ? null
            : SameIn(fresh);
    }

    /// <summary>Forms with no action and no hidden values differ only in their ids.</summary>
    private static IElement? SameFormById(IElement part, IElement tree) =>
        part is IHtmlFormElement { Id: not null }
            ? Selectors
                .Within(tree, "form")
                .Where(form => form.Id == part.Id && Records.KeyOf(form) == Records.KeyOf(part))
                .Only()
            : null;

    /// <summary>Of a fresh body, the element takes only the content.</summary>
    public void Show(IElement element, IElement fresh)
    {
        var opened = _editors.Where(form => element.Contains(form) && ReplacementOf(form, element, fresh) is null);
        List<IElement> inUse = [.. page.Drafts.In(element).Concat(opened).Distinct()];
        page.Subscriptions.NoteWithheld(element, inUse);
        var kept = inUse
            .Where(part => !Fields.IsCheckable(part) || ReplacementOf(part, element, fresh) is not null)
            .Select(part => part.SelfAndAncestors().First(outer => ReplacementOf(outer, element, fresh) is not null))
            .Distinct()
            .ToList();
        if (kept.Contains(element))
        {
            return;
        }

        var outermost = kept.FindAll(part => !kept.Exists(other => other != part && other.Contains(part)));
        var replacements = outermost.ConvertAll(part => ReplacementOf(part, element, fresh)!);
        var nextFocus =
            page.Focus.Element is { } focused && element.Contains(focused)
                ? new NextFocus(focused, element, mayGuess: false)
                : null;
        foreach (var (old, details) in Selectors.Within(element, "details").Zip(Selectors.Within(fresh, "details")))
        {
            ((IHtmlDetailsElement)details).IsOpen = old.HasAttribute("open");
        }

        var isWhole = fresh is IHtmlBodyElement;
        Swaps.Apply(element, new(isWhole ? "innerHTML" : "outerSync"), isWhole ? Swaps.ChildrenOf(fresh) : [fresh]);
        foreach (var (part, replacement) in outermost.Zip(replacements))
        {
            replacement.Parent!.ReplaceChild(part, replacement);
        }

        page.Focus.KeepOn(page.Focus.InPage ?? nextFocus?.SameIn([element]));
    }
}
