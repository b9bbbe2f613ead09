using System;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

// AddApplicationPart and RootDirectory, in a comment or as names of the app's own, switch nothing off.
var RootDirectory = "AddApplicationPart";
var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
var app = builder.Build();
app.UseStaticFiles();
app.Use(
    (context, next) =>
    {
        context.Response.Headers.XFrameOptions = RootDirectory;
        return next(context);
    }
);
app.MapRazorPages();
app.MapAreaControllerRoute("admin", "Admin", "manage/{controller}/{action=Index}/{id?}");
app.MapControllerRoute("default", "{controller=Home}/{action=Index}/{id?}");
app.MapControllerRoute(
    "offers",
    "offers",
    new
    {
        controller = "Products",
        action = "Page",
        number = 1,
    }
);
var api = app.MapGroup("/api").RequireAuthorization();
var notes = api.MapGroup("notes/");
notes.MapGet("/{noteId:int}", (int noteId) => HtmxResults.Partial("_Count", noteId)).WithName("note");
notes.MapPost("/", (HttpRequest request, int size) => "").RequireAuthorization().WithName("addNote");
api.MapGet("/v1/ping", Endpoints.Ping);
api.MapGroup("/tenants/{tenant}").MapReports();
api.MapGroup("/lists/{listId:int}").MapGet("/editor", (int? id) => "");
app.MapGet("/files/{**path}", (string path) => path);
app.MapHealthChecks("/health");
app.Run();

public static class Endpoints
{
    public static string Ping(Guid key) => $"{key}";

    public static void MapReports(this RouteGroupBuilder group) =>
        group.MapGet("/reports/{year}", (string tenant, int year) => tenant).WithName("report");
}
