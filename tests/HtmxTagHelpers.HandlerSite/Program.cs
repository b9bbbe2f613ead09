using System.Security.Claims;
using System.Threading.RateLimiting;
using HtmxTagHelpers;
using HtmxTagHelpers.HandlerSite;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddHtmx(o => o.HandlerAttributes = true);
builder.Services.AddRazorPages(pages => pages.Conventions.ConfigureFilter(new IgnoreAntiforgeryTokenAttribute()));
builder.Services.AddControllers();
builder.Services.AddSingleton<Runs>().AddSingleton<ToDoors>();
builder.Services.AddAuthentication().AddBearerToken();
builder.Services.AddOutputCache().AddRequestTimeouts();
builder.Services.AddRateLimiter(limiter =>
{
    limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
    foreach (var (name, permits) in new[] { ("one", 1), ("two", 2) })
    {
        limiter.AddPolicy(name, http =>
            RateLimitPartition.GetFixedWindowLimiter(http.Request.Query["id"].ToString(), _ =>
                new() { PermitLimit = permits, Window = TimeSpan.FromHours(1) }
            )
        );
    }
});

var app = builder.Build();
app.UseExceptionHandler(errors =>
    errors.Run(http =>
        http.Response.WriteAsync(
            http.Features.Get<Microsoft.AspNetCore.Diagnostics.IExceptionHandlerFeature>()!.Error.Message
        )
    )
);
app.UseWhen(
    http => http.Request.Path == "/missing",
    missing => missing.UseStatusCodePagesWithReExecute("/Doors", "?handler=Admin")
);
app.UseHttpMethodOverride();
app.UseRouting();

// The headers stand for a sign-in, and for middleware that changes the request after routing.
app.Use(
    (http, next) =>
    {
        var request = http.Request;
        if (request.Headers["Role"] is [{ } role])
        {
            http.User = new(new ClaimsIdentity([new(ClaimTypes.Role, role)], "Header"));
        }

        request.Method = request.Headers["Late-Method"] is [{ } method] ? method : request.Method;
        request.QueryString = request.Headers["Late-Query"] is [{ } query] ? new(query) : request.QueryString;
        return next(http);
    }
);
app.UseAuthentication();
app.UseAuthorization();
app.UseRateLimiter();
app.UseRequestTimeouts();
app.UseOutputCache();

app.MapRazorPages();
app.MapControllers();
app.MapDynamicPageRoute<ToDoors>("dynamic/{name?}");
app.MapFallbackToPage("fallback/{**rest}", "/Doors");
app.Run();
