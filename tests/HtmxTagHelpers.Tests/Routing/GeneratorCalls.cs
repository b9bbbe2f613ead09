using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers.Tests;

/// <summary>Counts the calls to the framework's LinkGenerator by its log, since a wrapper around it would switch reuse off.</summary>
internal sealed class GeneratorCalls : ILoggerProvider, ILogger
{
    private const string Category = "Microsoft.AspNetCore.Routing.DefaultLinkGenerator";

    public int Count { get; private set; }

    public void AddTo(IServiceCollection services) =>
        services.AddLogging(logging => logging.AddProvider(this).AddFilter(Category, LogLevel.Debug));

    public ILogger CreateLogger(string categoryName) =>
        categoryName == Category ? this : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public IDisposable BeginScope<TState>(TState state) => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    ) => Count += eventId.Name is "EndpointsFound" or "EndpointsNotFound" ? 1 : 0;

    public void Dispose() { }
}
