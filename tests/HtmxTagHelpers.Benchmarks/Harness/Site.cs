using Microsoft.AspNetCore.DataProtection;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>This project's pages on Kestrel, with one connection to it.</summary>
internal sealed class Site : IDisposable
{
    public const string UsualRoute = "{controller}/{action}/{id?}";
    private const int OwnEndpoints = 13;
    private readonly WebApplication _app;

    private Site(Action<IServiceCollection> services, int endpoints, string route = UsualRoute)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { ApplicationName = typeof(Site).Assembly.GetName().Name }
        );
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddRazorPages();
        builder.Services.AddControllers();
        builder.Services.AddRouting(routes => routes.SetParameterPolicy<Slugify>("slugify"));
        services(builder.Services);

        _app = builder.Build();
        _app.MapRazorPages();
        _app.MapControllerRoute("default", route);
        _app.MapGet("/api/orders/{id:int}", (int id) => "An order").WithName("order");
        _app.MapGet("/kind/{ask}", (int ask, HttpRequest request) => ask == 1 && request.IsHtmx() ? "htmx" : "page");
        _app.MapGet("/headers/theirs", (HttpResponse response) => Headers.SetWithHtmxNet(response));
        _app.MapGet("/headers/ours", (HttpResponse response) => Headers.SetWithOurs(response));
        for (var i = OwnEndpoints; i < endpoints; i++)
        {
            _app.MapGet($"/more/{i}/{{id:int}}", (int id) => "More").WithName($"more{i}");
        }

        _app.StartAsync().GetAwaiter().GetResult();
        Connection = new(new(_app.Urls.Single()));
    }

    public Connection Connection { get; }

    /// <summary>An app that does not call <c>AddHtmx()</c>, so that the other contenders pay nothing for it.</summary>
    public static Site Plain(string route = UsualRoute) => new(_ => { }, 20, route);

    public static Site Ours(Action<HtmxOptions> options = null, int endpoints = 20, string route = UsualRoute) =>
        new(services => services.AddHtmx(options), endpoints, route);

    public Request Request(string url, bool fromHtmx = false) => new(Connection, url, fromHtmx);

    public void Dispose()
    {
        Connection.Dispose();
        _app.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }
}
