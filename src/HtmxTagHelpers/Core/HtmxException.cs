using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers;

/// <summary>Markup or a response that htmx would ignore or misread. The message gives the cause and the fix.</summary>
public sealed class HtmxException : InvalidOperationException
{
    internal HtmxException(string message, Exception? cause = null)
        : base(message, cause) { }

    /// <summary>The same error, headed by the view and the markup that caused it.</summary>
    internal HtmxException InView(ViewContext view, string markup) =>
        new($"{view.ExecutingFilePath ?? view.View?.Path}, {markup}: {Message}", InnerException);
}
