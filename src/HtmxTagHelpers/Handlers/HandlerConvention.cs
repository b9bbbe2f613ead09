using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.Filters;

namespace HtmxTagHelpers;

/// <summary>Gives the filters to the pages whose handlers have attributes, so that the others pay nothing.</summary>
internal sealed class HandlerConvention : IPageApplicationModelConvention
{
    public void Apply(PageApplicationModel model)
    {
        var handlers = model
            .HandlerMethods.Select(handler => HandlerMetadata.Of(handler.MethodInfo))
            .OfType<HandlerMetadata>()
            .ToList();
        if (handlers.Count == 0)
        {
            return;
        }

        handlers.ForEach(handler => RefuseAuthorizingFilter(model, handler));
        model.Filters.Add(new HandlerGuard([.. handlers.Select(handler => handler.Method)]));
        if (handlers.Exists(handler => handler.SizeLimit is not null))
        {
            model.Filters.Add(new HandlerSizeLimit());
        }
    }

    // Of "class OwnerAttribute : AuthorizeAttribute, IAuthorizationFilter", only the sign-in would be checked.
    private static void RefuseAuthorizingFilter(PageApplicationModel page, HandlerMetadata handler)
    {
        if (handler.Attributes.OfType<IFilterMetadata>().FirstOrDefault(HandlerMetadata.Authorizes) is { } filter)
        {
            throw new HtmxException(
                $"{filter.GetType().Name} on {handler.Method.Name} of the page '{page.ViewEnginePath}' is an MVC filter, "
                    + "which Razor Pages does not run for a handler. Use an authorization policy, or put it on the page."
            );
        }
    }
}
