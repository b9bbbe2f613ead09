namespace HtmxTagHelpers.Testing;

/// <summary>The page is broken, or the test asks for something that the client cannot do.</summary>
public sealed class HtmxTestException : Exception
{
    internal HtmxTestException(string message, Exception? inner = null)
        : base(message, inner) { }

    internal bool NeedsScript { get; init; }
}
