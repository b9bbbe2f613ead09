using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>Applies <see cref="HtmxRequestAttribute"/> to page handlers, which routing does not see.</summary>
internal sealed class HtmxHandlerFilter(Dictionary<MethodInfo, HtmxRequestAttribute> rules) : IPageFilter
{
    public void OnPageHandlerSelected(PageHandlerSelectedContext context) { }

    public void OnPageHandlerExecuting(PageHandlerExecutingContext context)
    {
        if (
            context.HandlerMethod is { } handler
            && rules.TryGetValue(handler.MethodInfo, out var rule)
            && !rule.Accepts(context.HttpContext.Request)
        )
        {
            context.Result = new NotFoundResult();
        }
    }

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }

    /// <summary>Gives the filter to the pages that need it, so that the others pay nothing.</summary>
    internal sealed class Provider : IPageApplicationModelProvider
    {
        public int Order => 0;

        public void OnProvidersExecuting(PageApplicationModelProviderContext context)
        {
            var page = context.PageApplicationModel;
            var rules = page
                .HandlerMethods.SelectMany(
                    handler => handler.Attributes.OfType<HtmxRequestAttribute>(),
                    (handler, rule) => (handler.MethodInfo, rule)
                )
                .ToDictionary();
            if (rules.Count > 0)
            {
                page.Filters.Add(new HtmxHandlerFilter(rules));
            }
        }

        public void OnProvidersExecuted(PageApplicationModelProviderContext context) { }
    }
}
