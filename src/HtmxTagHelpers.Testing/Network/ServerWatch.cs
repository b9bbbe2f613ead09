using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Http;

namespace HtmxTagHelpers.Testing;

/// <summary>
/// Hears of the exception behind an error page, and of the app's routes, from the diagnostic events of any app in this
/// process. So the app runs as it is, with no service added.
/// </summary>
internal sealed class ServerWatch : IDisposable
{
    private const string Header = "X-Htmx-Test-Request";
    private const string Begun = "Microsoft.AspNetCore.Hosting.BeginRequest";
    private const string Routed = "Microsoft.AspNetCore.Routing.EndpointMatched";
    private const string Ended = "Microsoft.AspNetCore.Hosting.EndRequest";

    private static readonly HashSet<string> Events =
    [
        Begun,
        Routed,
        Ended,
        "Microsoft.AspNetCore.Hosting.UnhandledException",
        "Microsoft.AspNetCore.Diagnostics.UnhandledException",
        "Microsoft.AspNetCore.Diagnostics.HandledException",
    ];

    private static readonly TimeSpan TimeToEnd = TimeSpan.FromSeconds(5);
    private static readonly ConcurrentDictionary<string, ServerWatch> Running = new();

    private readonly string _id = Guid.NewGuid().ToString("N");
    private readonly Action<HttpContext> _onRouted;
    private volatile TaskCompletionSource<Exception?>? _outcome;

    static ServerWatch() => DiagnosticListener.AllListeners.Subscribe(new Observer<DiagnosticListener>(Listen));

    public ServerWatch(HttpRequestMessage request, Action<HttpContext> onRouted)
    {
        _onRouted = onRouted;
        request.Headers.Add(Header, _id);
        Running[_id] = this;
    }

    /// <summary>Error pages tell of their exception after they have answered, so this waits for the request's end.</summary>
    public async Task RethrowAsync()
    {
        if (_outcome?.Task is not { } outcome)
        {
            return;
        }

        await ((Task)outcome).WaitAsync(TimeToEnd).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (outcome.IsCompleted && await outcome is { } error)
        {
            ExceptionDispatchInfo.Throw(error);
        }
    }

    public void Dispose() => Running.TryRemove(_id, out _);

    private static void Listen(DiagnosticListener listener)
    {
        if (listener.Name == "Microsoft.AspNetCore")
        {
            listener.Subscribe(new Observer<KeyValuePair<string, object?>>(Hear), Events.Contains);
        }
    }

    private static void Hear(KeyValuePair<string, object?> heard)
    {
        object? Payload(string name) => heard.Value?.GetType().GetProperty(name)?.GetValue(heard.Value);

        if (
            Running.IsEmpty
            || !Events.Contains(heard.Key)
            || (heard.Value as HttpContext ?? Payload("httpContext")) is not HttpContext http
            || !Running.TryGetValue(http.Request.Headers[Header].ToString(), out var watch)
        )
        {
            return;
        }

        if (heard.Key == Begun)
        {
            watch._outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
        }
        else if (heard.Key == Routed)
        {
            watch._onRouted(http);
        }
        else
        {
            watch._outcome?.TrySetResult(Payload("exception") as Exception);
        }
    }

    private sealed class Observer<T>(Action<T> onNext) : IObserver<T>
    {
        public void OnNext(T value) => onNext(value);

        public void OnError(Exception error) { }

        public void OnCompleted() { }
    }
}
