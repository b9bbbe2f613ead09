using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;

namespace HtmxTagHelpers;

/// <summary>A page's handlers. Razor Pages itself falls back to the default handler in silence.</summary>
internal sealed class PageHandlers(CompiledPageActionDescriptor page)
{
    private readonly HandlerMethodDescriptor[] _handlers = [.. page.HandlerMethods];

    private readonly HashSet<string> _htmxOnly = page
        .HandlerMethods.Where(handler => handler.MethodInfo.IsDefined(typeof(HtmxRequestAttribute), inherit: true))
        .Select(handler => handler.Name ?? "")
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    public bool IsHtmxOnly(string? name) => _htmxOnly.Contains(name ?? "");

    /// <summary>
    /// Takes a handler's name, its method's name or null, and gives the name for the URL and the verb.
    /// </summary>
    public (string? Name, Verbs Verb) Select(string? name, Verbs verb)
    {
        var verbs = VerbsOf(name);
        if (name is not null && verbs == Verbs.None)
        {
            var method = Array.Find(_handlers, handler => handler.MethodInfo.Name == name) ?? throw Unknown(name);
            name = method.Name;
            verbs = VerbsExtensions.FromMethod(method.HttpMethod);
        }
        else if (name is null && (verb == Verbs.Get || verbs == Verbs.None))
        {
            // A page renders for GET without any handler.
            verbs |= Verbs.Get;
        }

        if (VerbChoice.TryChoose(verbs, verb, out var chosen))
        {
            return (name, chosen);
        }

        var subject = name is null
            ? $"Without hx-page-handler, the page '{page.ViewEnginePath}'"
            : $"The handler '{name}' of the page '{page.ViewEnginePath}'";
        throw new HtmxException($"{VerbChoice.WhyNot(subject, verbs, verb)} {Listing()}");
    }

    /// <summary>For a name in the page's own path, which Razor Pages passes over if it has no handler for the verb.</summary>
    public void RequireFor(string? name, Verbs verb) => Select(VerbsOf(name).HasFlag(verb) ? name : null, verb);

    private Verbs VerbsOf(string? name)
    {
        var verbs = Verbs.None;
        foreach (var handler in _handlers)
        {
            if (string.Equals(handler.Name, name, StringComparison.OrdinalIgnoreCase))
            {
                verbs |= VerbsExtensions.FromMethod(handler.HttpMethod);
            }
        }

        return verbs;
    }

    private HtmxException Unknown(string name)
    {
        var hint = Spelling.Suggest(name, _handlers.Select(handler => handler.Name));
        return new($"The page '{page.ViewEnginePath}' has no handler '{name}'.{hint} {Listing()}");
    }

    private string Listing()
    {
        var each = _handlers.Select(handler =>
            $"{handler.Name ?? "(default)"} ({handler.HttpMethod.ToUpperInvariant()})"
        );
        return _handlers.Length == 0 ? "The page has no handlers." : $"Its handlers: {string.Join(", ", each)}.";
    }
}
