using HtmxTagHelpers;
using HtmxTagHelpers.CrudSite;
using Microsoft.Extensions.FileProviders;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorPages();
builder.Services.AddControllersWithViews();
builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/Login");
builder.Services.AddOutputCache().AddResponseCaching().AddHttpContextAccessor();
builder.Services.AddSingleton<Stores>();
builder.Services.AddScoped(services =>
    services.GetRequiredService<Stores>().Of(services.GetRequiredService<IHttpContextAccessor>().HttpContext!)
);
if (builder.Configuration.GetValue("AddHtmx", true))
{
    builder.Services.AddHtmx();
}

var isLive = builder.Configuration.GetValue("Live", false);
if (isLive)
{
    builder.Services.AddHtmxLive();
}

var app = builder.Build();
var modules = new PhysicalFileProvider(Path.GetFullPath("../../node_modules", app.Environment.ContentRootPath));
app.UseStaticFiles(new StaticFileOptions { RequestPath = "/npm", FileProvider = modules });
app.Use(
    async (http, next) =>
    {
        // Bootstrap draws its arrows and ticks as data: pictures.
        http.Response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src 'self' data:";
        await http.RequestServices.GetRequiredService<Store>().BeforeRequest(http);
        await next(http);
    }
);
app.UseAuthentication();
app.UseAuthorization();
app.UseResponseCaching();
app.UseOutputCache();
app.MapStaticAssets();
app.MapRazorPages();
app.MapDefaultControllerRoute();
if (isLive)
{
    app.MapHtmxLive();
}

app.MapPost("/api/parts", (Store store) => store.Runs.Enqueue("api"));
app.MapGet("/reply", (Store store) => Results.Content(store.Reply, "text/html"));
app.MapGet("/notes.txt", () => "<b>Notes</b>");
app.MapGet("/favicon.ico", Results.NoContent);
app.Run();
