using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging;

namespace HtmxTagHelpers.Tests;

/// <summary>A second server on loopback: a mock OAuth provider, and an API that lets any origin send anything.</summary>
public sealed class OtherOrigin : IAsyncDisposable
{
    private readonly WebApplication _app;

    public OtherOrigin()
    {
        var builder = WebApplication.CreateSlimBuilder(["--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddCors();
        _app = builder.Build();
        _app.UseCors(policy =>
            policy.AllowAnyOrigin().AllowAnyMethod().AllowAnyHeader().WithExposedHeaders(HtmxResponseHeaders.Keys.All)
        );
        _app.MapGet("/favicon.ico", Results.NoContent);
        _app.MapGet("/authorize", (string redirect_uri, string state) =>
            Results.Content(
                $"<a id=allow href='{QueryHelpers.AddQueryString(redirect_uri + "?code=1", "state", state)}'>Allow</a>",
                "text/html"
            )
        );
        _app.MapPost("/token", () => new { access_token = "mock" });
        _app.MapPost("/api", async (HttpRequest request, HttpResponse response) =>
        {
            Received.Enqueue(
                $"{string.Join('\n', request.Headers)}\n{await new StreamReader(request.Body).ReadToEndAsync()}"
            );
            response.Htmx().Reswap(SwapStyle.BeforeEnd);
            return " answered";
        });
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public string Address => _app.Urls.Single() + "/";

    public ConcurrentQueue<string> Received { get; } = new();

    public ValueTask DisposeAsync() => _app.DisposeAsync();
}
