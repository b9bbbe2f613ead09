namespace HtmxTagHelpers.Tests;

/// <summary>The trait that keeps a test class out of the quick tier.</summary>
internal static class Tier
{
    public const string Name = "Tier";
    public const string Slow = "Slow";
}
