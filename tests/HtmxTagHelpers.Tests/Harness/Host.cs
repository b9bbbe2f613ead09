using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers.Tests;

/// <summary>An app on real Kestrel, on a free loopback port.</summary>
public class Host<TMarker> : WebApplicationFactory<TMarker>, ILoggerProvider
    where TMarker : class
{
    private readonly string[] _settings;
    private readonly Action<IServiceCollection> _services;

    /// <summary>Starts the app, with settings in the form Key=Value.</summary>
    public Host(string[] settings, Action<IServiceCollection> services = null)
    {
        (_settings, _services) = (settings, services);

        // UseKestrel(0) sets the port while the app's own thread may already be starting the server.
        UseKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        StartServer();
    }

    public Uri Address => ClientOptions.BaseAddress;

    /// <summary>What the library has logged as a warning or worse.</summary>
    public ConcurrentQueue<string> Warnings { get; } = new();

    public ILogger CreateLogger(string categoryName) =>
        new Recorder(categoryName.StartsWith("HtmxTagHelpers", StringComparison.Ordinal) ? Warnings : null);

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        foreach (var pair in _settings.Select(setting => setting.Split('=', 2)))
        {
            builder.UseSetting(pair[0], pair[1]);
        }

        // A watcher for each of the many hosts would pass the system's limit.
        builder.UseSetting("hostBuilder:reloadConfigOnChange", "false");
        builder.ConfigureLogging(logging => logging.ClearProviders().Services.AddSingleton<ILoggerProvider>(this));
        builder.ConfigureServices(services =>
        {
            services.AddDataProtection().UseEphemeralDataProtectionProvider();
            services.AddSingleton<IStartupFilter, Stalls>();
            _services?.Invoke(services);
        });
    }

    private sealed class Recorder(ConcurrentQueue<string> warnings) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => warnings is not null && logLevel >= LogLevel.Warning;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter
        )
        {
            if (IsEnabled(logLevel))
            {
                warnings.Enqueue($"{formatter(state, exception)} {exception?.Message}");
            }
        }
    }
}
