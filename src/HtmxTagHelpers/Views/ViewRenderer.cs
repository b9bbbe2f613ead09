using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>Renders a request's partial views and view components to HTML, for any kind of endpoint.</summary>
internal sealed class ViewRenderer(HttpContext http)
{
    private ActionContext? _action;
    private bool _mvcSavesTempData;
    private ITempDataDictionary? _unsavedTempData;

    /// <summary>The result that MVC executes, if it does.</summary>
    public IActionResult? Result => (_action as ResultExecutingContext)?.Result;

    private IServiceProvider Services => http.RequestServices;

    private ViewExecutor Executor => field ??= Offscreen.Executor(Services);

    private HtmlEncoder Encoder => field ??= Services.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    public static ViewRenderer Of(HttpContext http) =>
        http.Feature<ViewRenderer>() ?? http.AddFeature(new ViewRenderer(http));

    /// <summary>Gives views the action's model state and view data.</summary>
    public void EnterAction(ActionContext action)
    {
        // A filter's context knows the controller, so the result's own does not replace it.
        if (action is ResultExecutingContext || _action?.ActionDescriptor != action.ActionDescriptor)
        {
            _action = action;
        }

        _mvcSavesTempData = true;
    }

    /// <summary>MVC saves TempData now, and would miss what later views read.</summary>
    public void LeaveAction() => _mvcSavesTempData = false;

    public void ForgetAction()
    {
        _action = null;
        LeaveAction();
    }

    public Task<string> PartialAsync(string name, object? model) =>
        RenderAsync<IHtmlHelper>(html => html.PartialAsync(name, model, viewData: null));

    public Task<string> ComponentAsync(string name, object? arguments) =>
        RenderAsync<IViewComponentHelper>(components => components.InvokeAsync(name, arguments));

    public ValueTask<string> ToHtmlAsync(IHtmlContent content) => HtmlText.RenderAsync(content, Encoder);

    /// <summary>Does for views outside MVC what its filter does. Call it once all have rendered.</summary>
    public void SaveTempData()
    {
        _unsavedTempData?.Save();
        _unsavedTempData = null;
    }

    private async Task<string> RenderAsync<THelper>(Func<THelper, Task<IHtmlContent>> render)
    {
        var helper = Services.GetService<THelper>()
            ?? throw new HtmxException(
                "The app cannot render views. "
                    + "Call builder.Services.AddRazorPages() or AddControllersWithViews() at start-up."
            );

        var html = "";
        await RunAsync(async view =>
        {
            (helper as IViewContextAware)?.Contextualize(view);
            html = await ToHtmlAsync(await render(helper));
        });
        return html;
    }

    private async Task RunAsync(Func<ViewContext, Task> body)
    {
        var tempData = Services.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(http);
        if (!_mvcSavesTempData)
        {
            _unsavedTempData = tempData;
        }

        if (_action is not null)
        {
            PostedValues.ClearAfterValidPost(_action);
        }

        var viewData = ActionViewData() is { } own ? new ViewDataDictionary<object?>(own, model: null) : null;
        var contentType = http.Response.ContentType;
        using var offscreen = new Offscreen(http);
        try
        {
            await Executor.ExecuteAsync(
                _action ?? EndpointAction(),
                new InlineView(body),
                viewData!,
                tempData,
                null,
                null
            );
        }
        finally
        {
            // The executor takes the view for the whole response.
            http.Response.ContentType = contentType;
        }
    }

    private ViewDataDictionary? ActionViewData() =>
        _action switch
        {
            ResultExecutingContext { Controller: Controller controller } => controller.ViewData,
            ResultExecutingContext { Controller: PageModel model } => model.ViewData,
            ResultExecutingContext { Controller: PageBase page } => page.PageContext.ViewData,
            PageContext page => page.ViewData,
            _ => null,
        };

    private ActionContext EndpointAction() =>
        new(http, http.GetRouteData(), http.GetEndpoint()?.Metadata.GetMetadata<ActionDescriptor>() ?? new());

    private sealed class InlineView(Func<ViewContext, Task> body) : IView
    {
        public string Path => "";

        public Task RenderAsync(ViewContext context) => body(context);
    }
}
