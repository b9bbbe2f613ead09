using System.Collections.Frozen;
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Razor.Compilation;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

[assembly: MetadataUpdateHandler(typeof(HtmxTagHelpers.CssScopes))]

namespace HtmxTagHelpers;

/// <summary>
/// The CSS scopes of one app's views, as the package's generator has listed them in each assembly.
/// Razor writes a scope on plain elements only, so an element would lose it by becoming our tag helper.
/// </summary>
internal sealed class CssScopes
{
    // As many digits as SHA-1 has, the shortest checksum that the compiler can use.
    private const int KeyLength = 40;

    private static readonly ConditionalWeakTable<ApplicationPartManager, CssScopes> ByApp = [];

    private static readonly FrozenSet<string> TagsThatRazorSkips = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["html", "head", "meta", "title", "link", "base", "script", "style"]
    );

    private readonly FrozenDictionary<string, View[]>.AlternateLookup<ReadOnlySpan<char>> _byChecksum;

    private CssScopes(ApplicationPartManager parts) =>
        _byChecksum = ViewsInUse(parts)
            .GroupBy(view => view.Checksum[..KeyLength])
            .ToFrozenDictionary(sameText => sameText.Key, sameText => sameText.ToArray(), StringComparer.Ordinal)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Null for services without MVC, as in a unit test.</summary>
    public static CssScopes? Of(IServiceProvider? services) =>
        services?.GetService<ApplicationPartManager>() is { } parts
            ? ByApp.GetOrAdd(parts, static key => new(key))
            : null;

    /// <summary>Hot reload calls this by its name. An edited view has another checksum.</summary>
    public static void ClearCache(Type[]? _) => ByApp.Clear();

    public void AddTo(TagHelperOutput output, TagHelperContext element, ViewContext rendering)
    {
        // Razor begins the id with the checksum of the view that holds the element. ExecutingFilePath would name
        // the layout while a page's section runs.
        var id = element.UniqueId;
        if (id.Length < KeyLength || !_byChecksum.TryGetValue(id.AsSpan(0, KeyLength), out var sameText))
        {
            return;
        }

        var view = sameText is [var only] ? only : Running(sameText, rendering);
        if (
            view?.Scope is { } scope
            && !TagsThatRazorSkips.Contains(element.TagName)
            && !output.Attributes.ContainsName(scope.Name)
        )
        {
            output.Attributes.Add(scope);
        }
    }

    // Views with the same text have the same checksum.
    private static View? Running(View[] sameText, ViewContext rendering) =>
        Array.Find(sameText, view => view.IsAt(rendering.ExecutingFilePath))
        ?? Array.Find(sameText, view => view.IsAt(rendering.View?.Path));

    private static IEnumerable<View> ViewsInUse(ApplicationPartManager parts)
    {
        var feature = new ViewsFeature();
        parts.PopulateFeature(feature);

        // Of several views with one path, MVC takes the first: an app's view overrides a library's.
        var byAssembly = feature
            .ViewDescriptors.DistinctBy(view => view.RelativePath, StringComparer.OrdinalIgnoreCase)
            .Where(view => view.Type is not null)
            .GroupBy(view => view.Type!.Assembly, view => view.RelativePath);
        foreach (var paths in byAssembly)
        {
            var inUse = paths.ToHashSet(StringComparer.OrdinalIgnoreCase);
            foreach (var view in ListedIn(paths.Key).Where(view => inUse.Contains(view.Path)))
            {
                yield return view;
            }
        }
    }

    private static IEnumerable<View> ListedIn(Assembly assembly)
    {
        var list = assembly.GetType($"{CssScopeList.Namespace}.{CssScopeList.Class}")?.GetMethod(CssScopeList.Method);
        foreach (var row in list?.Invoke(null, null) as string[][] ?? [])
        {
            if (row is [var path, var scope, { Length: >= KeyLength } checksum])
            {
                yield return new(path, scope.Length == 0 ? null : new(scope), checksum);
            }
        }
    }

    private sealed record View(string Path, TagHelperAttribute? Scope, string Checksum)
    {
        public bool IsAt(string? path) => Path.Equals(path, StringComparison.OrdinalIgnoreCase);
    }
}
