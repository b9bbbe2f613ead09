using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using static HtmxTagHelpers.Tests.LiveSites;

namespace HtmxTagHelpers.Tests;

/// <summary>How an element that saves comes by its token.</summary>
public enum Saver
{
    Form,
    Generated,
    Written,
}

/// <summary>How the markup with the savers has reached the page.</summary>
internal enum Panel
{
    Page,
    Live,
    Lazy,
}

internal enum SignInForm
{
    /// <summary>The page stays.</summary>
    Htmx,
    Boosted,
    Plain,
}

/// <summary>The markup of <see cref="AccountsApp"/>. Each page has an address of its own, which is also its topic.</summary>
internal static class AccountsPages
{
    // So that a test can wait for what runs in the background, and knows what each page has shown.
    private const string Watch = """
        if (!('fetches' in window)) {
          const plain = fetch;
          window.fetches = 0;
          window.fetch = (...given) => (fetches++, plain(...given).finally(() => fetches--));
          window.renderings = new Map();
          new MutationObserver(() => {
            const address = document.querySelector('main')?.dataset.address;
            const shown = [...document.querySelectorAll('[name=rendering]')].map(button => Number(button.value));
            renderings.set(address, [...new Set([...renderings.get(address) ?? [], ...shown])]);
          }).observe(document, { subtree: true, childList: true, attributeFilter: ['value'] });
        }
        """;

    public static string NewAddress(Area area, bool isLive = false) =>
        $"{area.Prefix}/Lab/{(isLive ? "live" : "still")}/{Guid.NewGuid():N}";

    public static FormattableString Markup(IHtmlHelper html)
    {
        if (html.ViewContext.HttpContext.Request.Path.Value.EndsWith("/part", StringComparison.Ordinal))
        {
            ((RazorView)html.ViewContext.View).RazorPage.Layout = null;
            return $"{html.Raw(Savers(html))}";
        }

        return $"{Scripts.Inline(Watch)}{html.Raw(Page(html))}";
    }

    private static string Page(IHtmlHelper html)
    {
        var http = html.ViewContext.HttpContext;
        var (pathBase, savers) = (http.Request.PathBase, Savers(html));
        var address = $"{pathBase}{http.Request.Path}";
        var live = address.Contains("/live/")
            ? $"<section id={Panel.Live} {Text(html.Hx().Subscribe(address))}>{savers}</section>"
            : "";
        return $"""
            <main data-address='{address}'>
              <section id={Panel.Page}>{savers}</section>{live}<section id={Panel.Lazy}></section>
              <button id=load hx-get='{pathBase}{Area.Of(http).Prefix}/Lab/part' hx-target=#{Panel.Lazy}>load</button>
              <a id=german-still href='/de{NewAddress(Area.Shop)}' hx-boost=true>Deutsch</a>
              <a id=german-live href='/de{NewAddress(Area.Shop, isLive: true)}' hx-boost=true>Deutsch</a>
              {string.Concat(Area.All.Select(area => Menu(pathBase, area)))}
            </main>
            """;
    }

    private static string Savers(IHtmlHelper html)
    {
        var http = html.ViewContext.HttpContext;
        var url = $"{http.Request.PathBase}{Area.Of(http).Prefix}/save";
        var value = $"name=rendering value={Ledger.Of(http).NoteRendering(http)}";
        return $"""
            <form hx-post='{url}' hx-swap=none>{Text(
                html.AntiForgeryToken()
            )}<button class={Saver.Form} {value}>save</button></form>
            <button class={Saver.Generated} {value} {Text(html.HxPost().Url(url))}>save</button>
            <button class={Saver.Written} {value} hx-post='{url}'>save</button>
            """;
    }

    private static string Menu(PathString pathBase, Area area)
    {
        var become = $"{pathBase}{area.Prefix}/become";
        var action = $"method=post action='{become}?next={pathBase}{NewAddress(area)}'";
        var people = string.Concat(
            new[] { People.Ann, People.Bob, People.Nobody }.Select(person =>
                $"<button name=person value={person}>{person}</button>"
            )
        );
        return $"""
            <nav id={area}>
              <a class=still href='{pathBase}{NewAddress(area)}' hx-boost=true>still</a>
              <a class=live href='{pathBase}{NewAddress(area, isLive: true)}' hx-boost=true>live</a>
              <form class={SignInForm.Htmx} hx-post='{become}' hx-swap=none>{people}</form>
              <form class={SignInForm.Boosted} {action} hx-boost=true>{people}</form>
              <form class={SignInForm.Plain} {action}>{people}</form>
            </nav>
            """;
    }
}
