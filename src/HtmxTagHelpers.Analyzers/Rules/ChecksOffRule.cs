namespace HtmxTagHelpers.Analyzers;

/// <summary>Says which start-up code keeps which checks silent.</summary>
internal static class ChecksOffRule
{
    public static void Check(Source source)
    {
        foreach (
            var cause in source.Project.Startup.Causes.Where(one => one.Value.SyntaxTree == source.Model.SyntaxTree)
        )
        {
            source.Warn(Rule.ChecksOff, cause.Value.Span, $"{cause.Value} {Effect(cause.Key)}");
        }
    }

    private static string Effect(Change change) =>
        change switch
        {
            Change.Targets =>
                "can add or rename pages and actions, so the build checks no targets, paths, values or parts.",
            Change.Paths =>
                "can change routes, so the build checks no hard-coded paths, route values or endpoint names.",
            Change.Endpoints =>
                "can add endpoints, so the build checks no endpoint names, and only paths that nearly match a route.",
            Change.Middleware => "can answer any path, so the build checks only paths that nearly match a route.",
            Change.Names => "can give any name, so the build checks no endpoint names.",
            Change.Values => "can supply or bind values in other ways, so the build checks none.",
            _ => "can change where views are found, so the build checks no fragments, partial views or components.",
        };
}
