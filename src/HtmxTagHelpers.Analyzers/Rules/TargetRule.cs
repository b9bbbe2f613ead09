using Microsoft.CodeAnalysis.Text;

namespace HtmxTagHelpers.Analyzers;

/// <summary>The page, handler, controller or action must exist, and take the verb.</summary>
internal sealed class TargetRule(View view, Element element)
{
    private static readonly StringComparer NoCase = StringComparer.OrdinalIgnoreCase;

    private Project Project => view.Project;

    private Page? Current => Project.Pages.Of(view.Generated.Class);

    private HtmlAttribute? Area => element.Ours("hx-area") ?? element.Ours("hx-route-area");

    public static void Check(View view, Element element)
    {
        // Other attributes can name the target in ways that are not seen here.
        var isIndirect =
            element.HasCode
            || element.OptsOut
            || !view.Generated.UsesOurTagHelpers
            || element.Attributes.Exists(attribute =>
                attribute.Name is "hx-attributes" or "hx-route" or "hx-route-controller" or "hx-route-action"
            );
        if (isIndirect)
        {
            return;
        }

        var rule = new TargetRule(view, element);
        if ((element.Ours("hx-controller") ?? element.Action) is not null)
        {
            rule.CheckAction();
        }
        else if (
            element.RouteAttributes.Any()
                ? element["hx-action"] is null
                : element.Verbs.Any(verb => verb.Raw.Length == 0)
        )
        {
            rule.CheckPage();
        }
    }

    private static string Verbs(IEnumerable<Handler> handlers) =>
        string.Join(
            " or ",
            handlers
                .SelectMany(handler => handler.HttpMethods)
                .Distinct()
                .Select(method => $"hx-{method.ToLowerInvariant()}")
        );

    // Without hx-area, a page stays in its area or leaves it; any other view may be rendered from any area.
    private bool CanReach(string? area) =>
        area is null
        || element["hx-all-route-data"] is not null && Area is null
        || (
            Area is not null
                ? Area.Literal is null || NoCase.Equals(Area.Literal, area)
                : area.Length == 0 || Current is not { } page || NoCase.Equals(page.Area, area)
        );

    private void CheckPage()
    {
        var attribute = element.Ours("hx-page");
        if (attribute is { Literal: null } || PagePath.Resolve(attribute?.Literal, Current?.Name) is not { } name)
        {
            return;
        }

        var pages = Project.Pages.ByName[name].Where(page => CanReach(page.Area)).ToList();
        if (pages.Count == 0)
        {
            var reachable = Project
                .Pages.ByName.Where(namesakes => namesakes.Any(page => CanReach(page.Area)))
                .Select(namesakes => namesakes.Key);
            Missing(
                attribute,
                $"There is no page '{name}'.",
                Project.Pages.ByName[name].Select(page => page.Area),
                () => Spelling.Suggest(name, reachable)
            );
        }
        else if (pages.TrueForAll(page => page.Handlers is not null))
        {
            // The current area's page hides its namesake outside.
            var inArea =
                Area is null && element["hx-all-route-data"] is null
                    ? pages.FindAll(page => page.Area == Current?.Area)
                    : [];
            CheckHandler(name, [.. (inArea.Count > 0 ? inArea : pages).SelectMany(page => page.Handlers!)]);
        }
    }

    private void CheckHandler(string page, List<Handler> handlers)
    {
        var attribute = element.Ours("hx-page-handler") ?? element.Ours("hx-route-handler");
        if (attribute is null ? element["hx-all-route-data"] is not null : attribute.Literal is null)
        {
            return;
        }

        var name = attribute?.Literal ?? "";
        var named = handlers.FindAll(handler => NoCase.Equals(handler.Name, name) || handler.MethodName == name);
        if (name.Length == 0)
        {
            // A page renders for GET without a handler.
            CheckVerb($"Without hx-page-handler, the page '{page}'", [.. named, new("", "", ["GET"])]);
        }
        else if (named.Count > 0)
        {
            CheckVerb($"The handler '{name}' of the page '{page}'", named);
        }
        else
        {
            var names = handlers.Select(handler => handler.Name).Where(other => other.Length > 0).Distinct().ToList();
            var listing = names.Count == 0 ? "It has no named handlers." : $"Its handlers: {string.Join(", ", names)}.";
            Warn(Rule.UnknownTarget, attribute!.ValueSpan, () =>
                $"The page '{page}' has no handler '{name}'.{Spelling.Suggest(name, names)} {listing}"
            );
        }
    }

    private void CheckAction()
    {
        var index = Project.Actions;
        if (element.Ours("hx-controller") is not { } attribute)
        {
            // Any controller may render this view, so only a name that none has is certainly wrong.
            if (Project.IsApp && !index.HasBroken)
            {
                CheckActionAmong(
                    name => index.Anywhere[name],
                    index.Anywhere.Select(namesakes => namesakes.Key),
                    "No controller has an action"
                );
            }
        }
        else if (attribute.Literal is { } name)
        {
            var controllers = index.Controllers[name].Where(controller => CanReach(controller.Area)).ToList();
            var actions = controllers.SelectMany(controller => controller.Actions);
            if (controllers.Count == 0)
            {
                var areas = index.Controllers[name].Select(controller => controller.Area!);
                Missing(attribute, $"There is no controller '{name}'.", areas, () =>
                    Spelling.Suggest(
                        name.WithoutSuffix("Controller"),
                        index.Controllers.Select(namesakes => namesakes.Key)
                    )
                );
            }
            else if (!controllers.Exists(controller => controller.IsBroken))
            {
                CheckActionAmong(
                    wanted => actions.Where(action => NoCase.Equals(action.Name, wanted)),
                    actions.Select(action => action.Name),
                    $"The controller '{name}' has no action"
                );
            }
        }
    }

    private void CheckActionAmong(Func<string, IEnumerable<Handler>> find, IEnumerable<string> names, string lacks)
    {
        if (element.Action is not { Literal: { } name } attribute)
        {
            return;
        }

        if (find(name).ToList() is { Count: > 0 } actions)
        {
            CheckVerb($"The action '{name}'", actions);
        }
        else
        {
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
            Warn(Rule.UnknownTarget, attribute.ValueSpan, () =>
                message + (otherAreas.FirstOrDefault() is { } area ? $" It exists with hx-area=\"{area}\"." : suggest())
            );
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
