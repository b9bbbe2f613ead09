using HtmxTagHelpers;
using HtmxTagHelpers.TestSite;

var builder = WebApplication.CreateBuilder(args);
var site = builder.Configuration.GetSection("Site").Get<SiteSettings>() ?? new();
builder.WebHost.UseStaticWebAssets();

if (site.AddHtmx)
{
    builder.Services.AddHtmx();
}

builder.Services.AddSingleton<Scenarios>();
builder.Services.AddRazorPages();
builder.Services.AddControllersWithViews();
builder.Services.Configure<RouteOptions>(routes =>
{
    routes.LowercaseUrls = routes.LowercaseQueryStrings = routes.AppendTrailingSlash = site.Lowercase;
    routes.ConstraintMap["slug"] = typeof(SlugTransformer);
});

var app = builder.Build();
app.UsePathBase(site.PathBase);
app.UseRequestLocalization(site.Culture);
app.UseRouting();
app.UseAntiforgery();

app.MapStaticAssets();
app.MapRazorPages();
app.MapControllerRoute("areas", "{area:exists}/{controller}/{action=Index}/{id?}");
app.MapControllerRoute("default", "{controller:slug}/{action:slug=Index}/{id?}");
app.MapOrderApi();
app.MapGet("/favicon.ico", Results.NoContent);
app.Run();
