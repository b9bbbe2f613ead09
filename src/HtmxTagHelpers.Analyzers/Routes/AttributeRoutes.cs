using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers;

/// <summary>Reads [Route] and [HttpGet("…")] on an action and its controller.</summary>
internal static class AttributeRoutes
{
    private static readonly Regex Token = new(
        @"\[(area|controller|action)\]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Empty for an action that conventional routes serve.</summary>
    public static IEnumerable<(RouteTemplate Template, Handler Handler, string? Name)> Of(
        Controller controller,
        Handler action
    )
    {
        string Filled(string text) => Token.Replace(text, token => token.Groups[1].Value.ToLowerInvariant() switch
                {
                    "area" => controller.Area ?? "",
                    "controller" => controller.Name,
                    _ => action.Name,
                });

        // A class or an override with a route of its own drops those of its base.
        var outer = controller
            .Type.AndBases()
            .Select(type => Routing(type.GetAttributes()))
            .FirstOrDefault(own => own.Count > 0)
            ?? [];
        var inner = action
            .Method!.AndOverridden()
            .Select(method => Routing(method.GetAttributes()))
            .FirstOrDefault(own => own.Count > 0)
            ?? [];
        return from onClass in outer.DefaultIfEmpty()
            from onMethod in inner.DefaultIfEmpty()
            where TemplateOf(onClass) is not null || TemplateOf(onMethod) is not null
            let name = onMethod?.NamedText("Name") ?? onClass?.NamedText("Name")
            select (
                RouteTemplate.Parse(Filled(RouteTemplate.Combine(TemplateOf(onClass), TemplateOf(onMethod)))),
                WithVerbOf(onMethod, action),
                name is null ? null : Filled(name)
            );
    }

    /// <summary>Whether an attribute of the app's own class gives a template, which only its code knows.</summary>
    public static bool AreComputed(Controller controller, Handler action) =>
        Routing(controller.Type.AllAttributes().Concat(action.Method!.AllAttributes()))
            .Exists(attribute => attribute.AttributeClass?.IsFrameworks() != true);

    private static List<AttributeData> Routing(IEnumerable<AttributeData> attributes) =>
        [.. attributes.Where(attribute => attribute.AttributeClass.Implements("IRouteTemplateProvider"))];

    private static string? TemplateOf(AttributeData? attribute) =>
        attribute?.AttributeClass?.Name == "AcceptVerbsAttribute"
            ? attribute.NamedText("Route")
            : attribute?.FirstText();

    // [HttpGet("a"), HttpPost("b")] does not take a POST at "a".
    private static Handler WithVerbOf(AttributeData? attribute, Handler action) =>
        attribute?.Is("HttpMethodAttribute") == true && TemplateOf(attribute) is not null
            ? new(action.Name, action.Method, Controller.VerbsOf([attribute]), action.Owner)
            : action;
}
