using System.Collections.Concurrent;

namespace HtmxTagHelpers.Tests;

/// <summary>The test site with a session and dynamic routes, shared as <see cref="Site.With"/> shares it.</summary>
internal static class KitSites
{
    private static readonly ConcurrentDictionary<string, Lazy<Site>> Shared = new();

    public static Site Plain => Named("plain", [], _ => { });

    /// <summary>It also keeps TempData in the session, which is gone outside the middleware.</summary>
    public static Site WithErrors =>
        Named(
            "errors",
            ["environment=Production", "Htmx:Errors:Target=#errors", $"Htmx:Errors:Partial={Kit.PathOf("Error")}"],
            mvc => mvc.AddSessionStateTempDataProvider()
        );

#pragma warning disable ASPDEPR003 // Apps still use it.
    public static Site CompiledAtRunTime => Named("compiled", [], mvc => mvc.AddRazorRuntimeCompilation());
#pragma warning restore ASPDEPR003

    private static Site Named(string name, string[] settings, Action<IMvcBuilder> configure) =>
        Shared
            .GetOrAdd(name, _ => new(() => new(settings, services =>
                    {
                        services.AddKit();
                        configure(services.AddRazorPages().AddViewLocalization());
                    })))
            .Value;
}
