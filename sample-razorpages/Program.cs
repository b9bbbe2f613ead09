using Contacts;
using HtmxTagHelpers;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using StackExchange.Redis;

var builder = WebApplication.CreateBuilder(args);

// Serves htmx from the build output outside Development too. A published app does not need this.
builder.WebHost.UseStaticWebAssets();

builder.Services.AddRazorPages();
builder.Services.AddControllersWithViews();
builder.Services.AddHtmx(htmx =>
{
    htmx.Safeguards.Enabled = true;
    htmx.HandlerAttributes = true;
});
var live = builder.Services.AddHtmxLive();
builder.Services.AddDbContext<ContactsDb>(db => db.UseSqlite(builder.Configuration.GetConnectionString("Contacts")));
builder.Services.AddAuthentication().AddCookie(cookie => cookie.LoginPath = "/Account");
builder.Services.AddOutputCache();
builder.Services.AddHealthChecks();

// Several servers must share the keys behind antiforgery tokens, sign-in cookies and topics, and what is published.
if (builder.Configuration.GetConnectionString("Redis") is { } connection)
{
    var redis = await ConnectionMultiplexer.ConnectAsync(connection);
    builder
        .Services.AddDataProtection()
        .SetApplicationName("Contacts")
        .PersistKeysToStackExchangeRedis(redis, "contacts:keys");
    builder.Services.AddStackExchangeRedisOutputCache(cache =>
        cache.ConnectionMultiplexerFactory = () => Task.FromResult<IConnectionMultiplexer>(redis)
    );
    live.AddStackExchangeRedis(connection);
}

var app = builder.Build();
await ContactsDb.CreateAndSeedAsync(app.Services);

if (!app.Environment.IsDevelopment())
{
    app.UseExceptionHandler("/Error");
}

app.UseStatusCodePagesWithReExecute("/Error");
app.Use(
    (context, next) =>
    {
        context.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
        context.Response.Headers.XContentTypeOptions = "nosniff";
        return next(context);
    }
);
app.UseAuthentication();
app.UseAuthorization();
app.UseOutputCache();

app.MapStaticAssets();
app.MapRazorPages();
app.MapControllers();
app.MapContacts();
app.MapHtmxLive();
app.MapHealthChecks("/health");
await app.RunAsync();
