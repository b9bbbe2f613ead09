namespace HtmxTagHelpers.Analyzers;

/// <summary>A fragment that a handler answers with, or that a placeholder asks for, must be in the view.</summary>
internal static class FragmentRule
{
    public static void Check(View view, Element element)
    {
        if (Written.Of(element.Ours("hx-lazy")) is { Text.Length: > 0 } name && !element.OptsOut)
        {
            // A partial's placeholder may ask any page that shows it.
            Check(view, name, view.Page is { } page ? [view.Project.Views[page.View]] : null, mustBeLazy: true);
        }
    }

    public static void Check(Source source, Call call)
    {
        if (call is not { IsOurs: true, Name: "Fragment" })
        {
            return;
        }

        var views = ViewsOf(source, call);
        for (var step = call; step is { IsOurs: true }; step = Call.Bind(step.Next, call.Model))
        {
            if (source.Read(step["name"]) is { Text: not null } name)
            {
                Check(source, name, views, mustBeLazy: false);
            }
        }
    }

    /// <summary>Null if it may be any.</summary>
    private static List<ViewFile>? ViewsOf(Source source, Call call)
    {
        var (index, origin) = (source.Project.Views, source.OriginOf(call.Syntax));
        if (call.Receiver?.ToString() != "this")
        {
            return null;
        }

        if (origin.Page is { } page)
        {
            return [index[page.View]];
        }

        var name = source.Read(call["viewName"]) is { } given ? given.Text : origin.Action;
        if (name is null || index.Named(name).FindAll(view => !view.Item.IsPage) is not { Count: > 0 } namesakes)
        {
            return null;
        }

        var own = namesakes.FindAll(view => view.Item.Path.Contains($"/Views/{origin.Controller?.Name}/"));
        return own.Count > 0 && !name.Contains("/") ? own : namesakes;
    }

    private static void Check(Source source, Written name, List<ViewFile>? views, bool mustBeLazy)
    {
        var project = source.Project;
        if (
            project.Startup.Makes(Change.Targets, Change.Views)
            || project.ChangesTagHelpers
            || (views is null && !project.IsApp)
        )
        {
            return;
        }

        bool Fits((NamePattern Name, bool IsLazy) fragment) =>
            fragment.Name.MayBe(name.Text!) && (fragment.IsLazy || !mustBeLazy);
        if (views?.Exists(view => view.Fragments.Any(Fits)) == true)
        {
            return;
        }

        var reached =
            views is null || project.RendersViewsInCode
                ? project.Views.All.Where(view => views?.Contains(view) != false || !view.Item.IsPage)
                : project.Views.AndRendered(views);
        var fragments = reached.SelectMany(view => view.Fragments).ToList();
        if (fragments.Exists(Fits))
        {
            return;
        }

        var names = fragments.Select(fragment => fragment.Name.Literal).OfType<string>().Distinct().ToList();
        var lacks = views is null ? "No view has a fragment" : $"The view '{views[0].Item.Path}' has no fragment";
        var hint = Spelling.Suggest(name.Text!, names) is { Length: > 0 } near
            ? near
            : $" Correct the name, or add <htmx-fragment name=\"{name.Text}\">.";
        source.Warn(
            Rule.Part,
            name.Span,
            names.Contains(name.Text!)
                ? $"The fragment '{name.Text}' is not lazy, so hx-lazy cannot ask for it. Add lazy to it."
                : $"{lacks} '{name.Text}'.{hint}"
        );
    }
}
