namespace HtmxTagHelpers;

/// <summary>Markup or a response that htmx would ignore or misread. The message gives the cause and the fix.</summary>
public sealed class HtmxException : InvalidOperationException
{
    internal HtmxException(string message, Exception? cause = null)
        : base(message, cause) { }
}
