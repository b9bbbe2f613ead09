using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Renders partial views and view components from outside a view, for any kind of endpoint.</summary>
internal sealed class ViewRenderer(HttpContext http)
{
    private IServiceProvider Services => http.RequestServices;

    public Task<IHtmlContent> PartialAsync(string name, object? model) =>
        Helper<IHtmlHelper>().PartialAsync(name, model, viewData: null);

    public Task<IHtmlContent> ComponentAsync(string name, object? arguments) =>
        Helper<IViewComponentHelper>().InvokeAsync(name, arguments);

    /// <summary>Keeps MVC's context for the request's partial views, which need its model state.</summary>
    public static void Remember(ActionContext action) => action.HttpContext.SetFeature(action);

    public string ToHtml(IHtmlContent content) => HtmlText.Render(content, Services.GetService<HtmlEncoder>());

    /// <summary>A context whose own output goes nowhere.</summary>
    public ViewContext Silent(
        ActionContext action,
        IView view,
        ViewDataDictionary? viewData = null,
        ITempDataDictionary? tempData = null
    ) =>
        new(
            action,
            view,
            viewData ?? new(Services.GetRequiredService<IModelMetadataProvider>(), action.ModelState),
            tempData ?? Services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http),
            TextWriter.Null,
            Services.GetRequiredService<IOptions<MvcViewOptions>>().Value.HtmlHelperOptions
        );

    private T Helper<T>()
    {
        var helper = Services.GetService<T>()
            ?? throw new HtmxException(
                "The app cannot render views. Call builder.Services.AddRazorPages() or AddControllersWithViews() at start-up."
            );
        var action = http.Feature<ActionContext>()
            ?? new(http, http.GetRouteData(), http.GetEndpoint()?.Metadata.GetMetadata<ActionDescriptor>() ?? new());
        (helper as IViewContextAware)?.Contextualize(Silent(action, new NoView()));
        return helper;
    }

    private sealed class NoView : IView
    {
        public string Path => "";

        public Task RenderAsync(ViewContext context) => Task.CompletedTask;
    }
}
