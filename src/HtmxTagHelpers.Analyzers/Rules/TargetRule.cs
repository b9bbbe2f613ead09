using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The page, handler, controller or action must exist, and take the verb.</summary>
internal sealed class TargetRule(View view, Element element)
{
    private static readonly StringComparer NoCase = StringComparer.OrdinalIgnoreCase;

    private Project Project => view.Project;

    private HtmlAttribute? Area => element.Route("area") ?? element.Route("route-area");

    /// <summary>Whether a computed object may hold any route value, such as the area or the handler.</summary>
    private bool HasRouteData => element.Route("all-route-data") is not null;

    public static void Check(View view, Element element)
    {
        // Other attributes can name the target in ways that are not seen here.
        var isIndirect =
            element.HasCode
            || element.OptsOut
            || !view.Generated.UsesOurTagHelpers
            || element.Has("hx-attributes")
            || (element.Route("route") ?? element.Route("route-controller") ?? element.Route("route-action"))
                is not null;
        if (isIndirect)
        {
            return;
        }

        var rule = new TargetRule(view, element);
        if ((element.Route("controller") ?? element.Route("action")) is not null)
        {
            rule.CheckAction();
        }
        else if (NamesPage(element))
        {
            rule.CheckPage();
        }
    }

    private static bool NamesPage(Element element) =>
        element.RouteAttributes.Any() ? !element.Has("hx-action") : element.EmptyVerb is not null;

    private static string Verbs(IEnumerable<Handler> handlers) =>
        string.Join(
            " or ",
            handlers
                .SelectMany(handler => handler.HttpMethods)
                .Distinct()
                .Select(method => $"hx-{method.ToLowerInvariant()}")
        );

    private bool CanReach(string? area)
    {
        if (area is null)
        {
            return true;
        }

        if (Area is { } named)
        {
            return named.Literal is null || NoCase.Equals(named.Literal, area);
        }

        // A page stays in its area or leaves it; any other view may be rendered from any area.
        return HasRouteData || area.Length == 0 || view.Page is not { } page || NoCase.Equals(page.Area, area);
    }

    private void CheckPage()
    {
        var attribute = element.Route("page");
        if (attribute is { Literal: null } || PagePath.Resolve(attribute?.Literal, view.Page?.Name) is not { } name)
        {
            return;
        }

        var namesakes = Project.Pages.ByName[name];
        var pages = namesakes.Where(page => CanReach(page.Area)).ToList();
        if (pages.Count == 0)
        {
            var areas = namesakes.Select(page => page.Area);
            Missing(attribute, $"There is no page '{name}'.", areas, () => Spelling.Suggest(name, ReachablePages()));
        }
        else if (pages.TrueForAll(page => page.Handlers is not null))
        {
            CheckHandler(name, [.. WithoutHidden(pages).SelectMany(page => page.Handlers!)]);
        }
    }

    private IEnumerable<string> ReachablePages() =>
        Project.Pages.ByName.Where(pages => pages.Any(page => CanReach(page.Area))).Select(pages => pages.Key);

    // The current area's page hides its namesake outside.
    private List<Page> WithoutHidden(List<Page> namesakes)
    {
        var staysInArea = Area is null && !HasRouteData;
        var inArea = namesakes.FindAll(page => page.Area == view.Page?.Area);
        return staysInArea && inArea.Count > 0 ? inArea : namesakes;
    }

    private void CheckHandler(string page, List<Handler> handlers)
    {
        var attribute = element.Route("page-handler") ?? element.Route("route-handler");
        var isComputed = attribute is null ? HasRouteData : attribute.Literal is null;
        if (isComputed)
        {
            return;
        }

        var name = attribute?.Literal ?? "";
        var named = handlers.FindAll(handler => NoCase.Equals(handler.Name, name) || handler.MethodName == name);
        if (name.Length == 0)
        {
            // A page renders for GET without a handler.
            CheckVerb(
                $"Without {element.RoutePrefix}page-handler, the page '{page}'",
                [.. named, new("", "", ["GET"])]
            );
        }
        else if (named.Count > 0)
        {
            CheckVerb($"The handler '{name}' of the page '{page}'", named);
        }
        else
        {
            Warn(Rule.UnknownTarget, attribute!.ValueSpan, () => NoSuchHandler(page, name, handlers));
        }
    }

    private static string NoSuchHandler(string page, string name, List<Handler> handlers)
    {
        var names = handlers.Select(handler => handler.Name).Where(other => other.Length > 0).Distinct().ToList();
        var listing = names.Count == 0 ? "It has no named handlers." : $"Its handlers: {string.Join(", ", names)}.";
        return $"The page '{page}' has no handler '{name}'.{Spelling.Suggest(name, names)} {listing}";
    }

    private void CheckAction()
    {
        if (element.Route("controller") is not { } attribute)
        {
            CheckActionOfAnyController();
        }
        else if (attribute.Literal is { } name)
        {
            CheckController(attribute, name);
        }
    }

    // Any controller may render this view, so only a name that none has is certainly wrong.
    private void CheckActionOfAnyController()
    {
        if (Project.IsApp && !Project.Actions.HasBroken)
        {
            CheckActionAmong(Project.Actions.Anywhere, "No controller has an action");
        }
    }

    private void CheckController(HtmlAttribute attribute, string name)
    {
        var all = Project.Actions.Controllers;
        var controllers = all[name].Where(controller => CanReach(controller.Area)).ToList();
        if (controllers.Count == 0)
        {
            string Suggest() => Spelling.Suggest(name.WithoutSuffix("Controller"), all.Select(known => known.Key));
            var areas = all[name].Select(controller => controller.Area!);
            Missing(attribute, $"There is no controller '{name}'.", areas, Suggest);
        }
        else if (!controllers.Exists(controller => controller.IsBroken))
        {
            var actions = controllers.SelectMany(controller => controller.Actions);
            CheckActionAmong(actions.ToLookup(action => action.Name, NoCase), $"The controller '{name}' has no action");
        }
    }

    private void CheckActionAmong(ILookup<string, Handler> actions, string lacks)
    {
        if (element.Route("action") is not { Literal: { } name } attribute)
        {
            return;
        }

        if (actions.Contains(name))
        {
            CheckVerb($"The action '{name}'", [.. actions[name]]);
        }
        else
        {
            var names = actions.Select(namesakes => namesakes.Key);
            Warn(Rule.UnknownTarget, attribute.ValueSpan, () => $"{lacks} '{name}'.{Spelling.Suggest(name, names)}");
        }
    }

    private void CheckVerb(string subject, List<Handler> handlers)
    {
        if (element.Method is { } method && !handlers.Exists(handler => handler.Takes(method)))
        {
            Warn(Rule.WrongVerb, element.Verbs.First().NameSpan, () =>
                $"{subject} does not take {method}. Use {Verbs(handlers)}."
            );
        }
    }

    private void Missing(HtmlAttribute? attribute, string message, IEnumerable<string> otherAreas, Func<string> suggest)
    {
        if (attribute is not null && Project.IsApp)
        {
            string Hint() =>
                otherAreas.FirstOrDefault() is { } area
                    ? $" It exists with {element.RoutePrefix}area=\"{area}\"."
                    : suggest();
            Warn(Rule.UnknownTarget, attribute.ValueSpan, () => message + Hint());
        }
    }

    private void Warn(Rule rule, TextSpan span, Func<string> message)
    {
        if (!Project.ChangesTargets && !Project.ChangesTagHelpers)
        {
            view.Warn(rule, span, message());
        }
    }
}
