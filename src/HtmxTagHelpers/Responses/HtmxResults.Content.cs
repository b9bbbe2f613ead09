using JetBrains.Annotations;

namespace HtmxTagHelpers;

public static partial class HtmxResults
{
    /// <summary>Renders a partial view.</summary>
    /// <param name="partialName">The partial view's name or path.</param>
    /// <param name="model">Its model.</param>
    /// <param name="statusCode">The status; by default it is left as it is.</param>
    public static HtmxResult Partial(
        [AspMvcPartialView] string partialName,
        object? model = null,
        int? statusCode = null
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(partialName);
        return new(async context =>
        {
            var views = new ViewRenderer(context.Http);
            await UpdateAppender.WriteFragmentAsync(
                context,
                views.ToHtml(await views.PartialAsync(partialName, model)),
                statusCode
            );
        });
    }

    /// <summary>An empty 200, which htmx swaps in: with <c>outerHTML</c> it removes the target.</summary>
    public static HtmxResult Empty() => new(response => response.ContentType = UpdateAppender.Html);

    /// <summary>Leaves the element's target alone, while updates, events and commands take effect. With nothing to send it is a 204.</summary>
    public static HtmxResult UpdatesOnly() => new(response => response.StatusCode = StatusCodes.Status204NoContent);
}
