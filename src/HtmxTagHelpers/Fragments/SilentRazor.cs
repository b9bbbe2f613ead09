using System.Diagnostics;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.RazorPages.Infrastructure;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace HtmxTagHelpers;

/// <summary>
/// Runs a page or view as the framework does, but without its layout.
/// A view chooses its layout while it runs, so the stand-in has to be where layouts are looked up.
/// </summary>
/// <param name="services">The request's.</param>
/// <param name="onStart">Hears of the view, and of each _ViewStart before it.</param>
/// <param name="output">Takes the view's HTML. Without it, that is thrown away.</param>
internal sealed class SilentRazor(IServiceProvider services, Action<ViewContext> onStart, TextWriter? output = null)
    : IRazorViewEngine,
        IRazorPageActivator
{
    private readonly IRazorViewEngine _engine = services.GetRequiredService<IRazorViewEngine>();
    private readonly IRazorPageActivator _activator = services.GetRequiredService<IRazorPageActivator>();
    private readonly HtmlEncoder _encoder = services.GetRequiredService<HtmlEncoder>();
    private readonly DiagnosticListener _diagnostics = services.GetRequiredService<DiagnosticListener>();

    public async Task<string> RunAsync(PageContext context, PageResult result)
    {
        var executor = new PageResultExecutor(
            Offscreen.WritersTo(output),
            services.GetRequiredService<ICompositeViewEngine>(),
            this,
            this,
            _diagnostics,
            _encoder
        );
        await executor.ExecuteAsync(context, result);
        return context.ActionDescriptor.RelativePath;
    }

    public async Task<string> RunAsync(ActionContext context, ViewResult result)
    {
        var finder =
            services.GetRequiredService<IActionResultExecutor<ViewResult>>() as ViewResultExecutor
            ?? ActivatorUtilities.CreateInstance<ViewResultExecutor>(services);
        var found =
            finder.FindView(context, result).EnsureSuccessful(originalLocations: null).View as RazorView
            ?? throw new HtmxException(
                $"The view '{result.ViewName}' is no Razor view, so it has no fragments. Return it with View()."
            );
        var view = new RazorView(this, this, found.ViewStartPages, found.RazorPage, _encoder, _diagnostics);
        await Offscreen
            .Executor(services, output)
            .ExecuteAsync(context, view, result.ViewData, result.TempData, result.ContentType, result.StatusCode);
        return view.Path;
    }

    public void Activate(IRazorPage page, ViewContext context)
    {
        if (page is not BlankLayout)
        {
            if (output is null)
            {
                // A buffer that nobody writes out. A plain writer would not do: a Razor component refuses to write at once.
                new BlankLayout(writesBody: false) { ViewContext = context }.StartTagHelperWritingScope(_encoder);
            }

            onStart(context);
            _activator.Activate(page, context);
        }
    }

    public RazorPageResult GetPage(string executingFilePath, string pagePath) =>
        new(pagePath, new BlankLayout(output is not null));

    public RazorPageResult FindPage(ActionContext context, string pageName) =>
        new(pageName, new BlankLayout(output is not null));

    public string? GetAbsolutePath(string? executingFilePath, string? pagePath) =>
        _engine.GetAbsolutePath(executingFilePath, pagePath);

    public ViewEngineResult FindView(ActionContext context, string viewName, bool isMainPage) =>
        _engine.FindView(context, viewName, isMainPage);

    public ViewEngineResult GetView(string? executingFilePath, string viewPath, bool isMainPage) =>
        _engine.GetView(executingFilePath, viewPath, isMainPage);

    private sealed class BlankLayout(bool writesBody) : RazorPage
    {
        public override Task ExecuteAsync()
        {
            if (writesBody)
            {
                Write(RenderBody());
            }

            return Task.CompletedTask;
        }

        public override void EnsureRenderedBodyOrSections() { }
    }
}
