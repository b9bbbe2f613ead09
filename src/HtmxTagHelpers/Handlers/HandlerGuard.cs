using System.Reflection;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>
/// Refuses a request whose handler is not the one that routing saw, as after a method override or a rewritten query.
/// </summary>
internal sealed class HandlerGuard(HashSet<MethodInfo> withAttributes) : IPageFilter, IOrderedFilter
{
    // After the app's filters, which may choose another handler.
    public int Order => int.MaxValue;

    // Only an exception stops the request here, before model binding.
    public void OnPageHandlerSelected(PageHandlerSelectedContext context) =>
        Check(context, context.HandlerMethod?.MethodInfo);

    // A filter of the same order can still have come after this one.
    public void OnPageHandlerExecuting(PageHandlerExecutingContext context) =>
        Check(context, context.HandlerMethod?.MethodInfo);

    public void OnPageHandlerExecuted(PageHandlerExecutedContext context) { }

    private void Check(FilterContext context, MethodInfo? selected)
    {
        var applied = HandlerMetadata.AppliedTo(context.HttpContext)?.Method;
        var needed = selected is not null && withAttributes.Contains(selected) ? selected : null;
        if (applied != needed)
        {
            throw new HtmxException(
                $"The page '{context.ActionDescriptor.DisplayName}' was about to run {selected?.Name ?? "no handler"}, "
                    + $"but the request was checked with the attributes of {applied?.Name ?? "the page alone"}. "
                    + "With HandlerAttributes, the handler must not change after routing. Call UseRouting() after "
                    + "middleware that changes the method or the query, and choose no other handler in a filter."
            );
        }
    }
}
