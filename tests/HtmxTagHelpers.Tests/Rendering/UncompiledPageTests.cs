using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers.Tests;

public class UncompiledPageTests
{
    [Fact]
    public async Task Under_runtime_compilation_a_method_name_and_an_open_verb_resolve()
    {
        await using var site = new Site([], CompileAtRunTimeAndGuardPages);
        using var visitor = site.Visit();
        var page = await visitor.Page("/MethodNames");

        Assert.Equal("/Orders/Edit/1/Save", page.GetElementById("method").GetAttribute("hx-post"));
        Assert.Equal("/Orders/Edit/1/Save", page.GetElementById("open-verb").GetAttribute("hx-post"));

        // The links have loaded this page before routing did, and it has kept its endpoint's conventions.
        Assert.Equal(302, (await visitor.Get("/Orders/Edit/1")).Status);
    }

    private static void CompileAtRunTimeAndGuardPages(IServiceCollection services)
    {
#pragma warning disable ASPDEPR003 // Obsolete, but apps use it.
        services.AddRazorPages().AddRazorRuntimeCompilation();
#pragma warning restore ASPDEPR003
        services.AddSingleton<Action<IEndpointRouteBuilder>>(app => app.MapRazorPages().RequireAuthorization());
    }
}
