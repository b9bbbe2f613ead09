using HtmxTagHelpers.HandlerSite;

namespace HtmxTagHelpers.Tests;

/// <summary>The app whose page handlers have attributes, with pages compiled by the build or at run time.</summary>
internal static class HandlerSites
{
    private static readonly Lazy<Host<Runs>> Built = new(() => new([]));

#pragma warning disable ASPDEPR003 // Obsolete, but apps still use it.
    private static readonly Lazy<Host<Runs>> LoadedLate = new(() =>
        new([], services => services.AddRazorPages().AddRazorRuntimeCompilation())
    );
#pragma warning restore ASPDEPR003

    public static Visitor Visit(bool runtimeCompilation = false) =>
        new((runtimeCompilation ? LoadedLate : Built).Value.Address);

    public static string[] As(string role) => role == "visitor" ? [] : [$"Role: {role}"];
}
