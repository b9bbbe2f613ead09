using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers.Tests;

/// <summary>Writes down each request as the app gets it, in a form that two clients can agree on.</summary>
internal sealed class RequestLog : IStartupFilter
{
    private readonly ConcurrentQueue<string> _requests = new();

    public static void AddTo(IServiceCollection services)
    {
        var log = new RequestLog();
        services.AddSingleton(log).AddSingleton<IStartupFilter>(log);
    }

    /// <summary>Takes out what differs from run to run: tokens, trace ids, generated ids, times and the port.</summary>
    public static string Steady(string text) =>
        Regex.Replace(
            text,
            @"CfDJ8[\w-]+|\b[0-9a-f]{32}\b|\b[0-9a-f]{8}-[0-9a-f-]{27}|\b0H\w{11}:\w{8}|\d{4}-\d\d-\d\dT[\d:.]+Z|127\.0\.0\.1:\d+",
            "…"
        );

    /// <summary>Sorted, because a browser sends some at the same time.</summary>
    public string Since(int count) => string.Join('\n', _requests.Skip(count).Order(StringComparer.Ordinal));

    public int Count => _requests.Count;

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            app.Use(NoteAsync);
            next(app);
        };

    private static string Decoded(string query)
    {
        List<string> pairs = [];
        foreach (var pair in new QueryStringEnumerable(query))
        {
            pairs.Add($"[{pair.DecodeName()}={pair.DecodeValue()}]");
        }

        return string.Concat(pairs);
    }

    /// <summary>Each client is a new visitor, who asks whom an answer is for. The one browser has its cookies already.</summary>
    private static string AsReturningVisitor(string header) => header.Replace(";asks=user", "");

    private static bool IsCompared(string header) =>
        Regex.IsMatch(header, "^(HX-|X-Own|RequestVerificationToken)", RegexOptions.IgnoreCase);

    private async Task NoteAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        if (Regex.IsMatch(request.Path, @"\.\w+$|/antiforgery$|^/photos/|^/_htmx/live"))
        {
            await next(http);
            return;
        }

        request.EnableBuffering();
        using var reader = new StreamReader(request.Body, leaveOpen: true);
        var body = await reader.ReadToEndAsync();
        request.Body.Position = 0;
        var type = request.ContentType?.Split(';')[0];
        var values = type == "multipart/form-data" ? Regex.Replace(body, @"-{4,}\w+", "--") : Decoded(body);
        var headers = request
            .Headers.Where(header => IsCompared(header.Key))
            .Select(header => $"{header.Key.ToLowerInvariant()}: {AsReturningVisitor(header.Value)}");
        var url =
            $"{request.Method} {request.Path} {(request.QueryString.Value.StartsWith("?&", StringComparison.Ordinal) ? "&" : "")}{Decoded(request.QueryString.Value)}";
        var text =
            $"{url} | {string.Join(", ", headers.Order(StringComparer.Ordinal))} | {(body == "" ? "" : type)} {values}";
        http.Response.OnStarting(() =>
        {
            _requests.Enqueue(
                Steady($"{text} -> {http.Response.StatusCode}").Replace("\r", "\\r").Replace("\n", "\\n")
            );
            return Task.CompletedTask;
        });
        await next(http);
    }
}
