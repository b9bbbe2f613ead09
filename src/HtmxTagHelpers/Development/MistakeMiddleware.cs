using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers;

/// <summary>Gives each request its list of mistakes, and sends the list of an htmx request to the panel.</summary>
internal sealed class MistakeMiddleware(RedirectedMistakes redirected) : IStartupFilter
{
    private const string Header = "HX-Mistakes";

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        builder =>
        {
            builder.Use(InvokeAsync);
            next(builder);
        };

    private Task InvokeAsync(HttpContext http, RequestDelegate next)
    {
        var mistakes = http.AddFeature(new RequestMistakes(http));
        if (http.Request.FromHtmx())
        {
            mistakes.TakeOver(redirected.Take(http.Request));

            // The browser repeats a request's headers after a redirect, where a POST has become a GET.
            if (mistakes.All.Count == 0 && EmptyVerbs.Find(http.Request) is { } mistake)
            {
                mistakes.Note(mistake);
            }

            http.Response.OnStarting(() =>
            {
                Send(http, mistakes);
                return Task.CompletedTask;
            });
        }

        return next(http);
    }

    private void Send(HttpContext http, RequestMistakes mistakes)
    {
        if (mistakes.All.Count == 0)
        {
            return;
        }

        if (http.Response.IsRedirect())
        {
            redirected.Keep(http, mistakes.All);
        }
        else
        {
            http.Response.Headers[Header] = mistakes.ToJson();
        }
    }
}
