using HtmxTagHelpers;
using HtmxTagHelpers.TestSite;
using Microsoft.Extensions.FileProviders;

if (args is [WithoutReflection.Argument, .. var rest])
{
    await WithoutReflection.RunAsync(rest);
    return;
}

var builder = WebApplication.CreateBuilder(args);
var site = builder.Configuration.GetSection("Site").Get<SiteSettings>() ?? new();
builder.WebHost.UseStaticWebAssets();

if (site.AddHtmx)
{
    builder.Services.AddHtmx();
}

if (site.Live)
{
    builder.Services.AddHtmxLive();
}

builder.Services.AddSingleton(site).AddSingleton<Scenarios>().AddSingleton<MovieStore>();
builder.Services.AddRazorPages();
builder.Services.AddControllersWithViews();
builder.Services.AddAccounts(site);
builder.Services.AddResponseCompression().AddResponseCaching().AddOutputCache();
builder.Services.AddRateLimiter(limiter => limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests);
builder.Services.Configure<RouteOptions>(routes =>
{
    routes.LowercaseUrls = routes.LowercaseQueryStrings = routes.AppendTrailingSlash = site.Lowercase;
    routes.ConstraintMap["slug"] = typeof(SlugTransformer);
});

var app = builder.Build();
if (app.Services.GetService<OwnPipeline>() is { } own)
{
    own(app);
    app.Run();
    return;
}

app.UsePathBase(site.PathBase);
app.UseResponseCompression();
app.UseErrorHandling(site);
app.UseRequestLocalization(site.Culture);
app.UsePolicy(site);
if (site.ServeNodeModules)
{
    var modules = new PhysicalFileProvider(Path.GetFullPath("../../node_modules", app.Environment.ContentRootPath));
    app.UseStaticFiles(new StaticFileOptions { RequestPath = "/npm", FileProvider = modules });
}

app.UseRouting();
app.UseRateLimiter();
app.UseAuthentication();
app.UseAuthorization();
app.UseAntiforgery();
app.UseResponseCaching();
app.UseOutputCache();

app.MapStaticAssets();
app.MapRazorPages();
app.Services.GetService<Action<IEndpointRouteBuilder>>()?.Invoke(app);
app.MapControllerRoute("areas", "{area:exists}/{controller}/{action=Index}/{id?}");
app.MapControllerRoute("default", "{controller:slug}/{action:slug=Index}/{id?}");
app.MapOrderApi();
app.MapHtmxApi();
app.MapAccounts();
app.MapGet("/favicon.ico", Results.NoContent);
if (site.Live)
{
    app.MapLiveLoad();
}

app.Run();
