using HtmxTagHelpers;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddHtmx();
builder.Services.AddHtmx(o => o.Version = HtmxVersion.V4);
builder.Services.AddHtmx(o => o.Errors.Target = "#errors");
builder.Services.AddHtmx(o => o.Version = builder.Configuration.GetValue("Version", o.Version));
builder.Services.AddHtmx(o => o.Safeguards.Enabled = true);
builder.Services.AddHtmx(o => o.Safeguards.Focus = false);
builder.Services.AddHtmx(o => o.HandlerAttributes = true);
builder.Services.AddHtmx(o =>
{
    o.Safeguards.Enabled = true;
    o.HandlerAttributes = true;
});
builder.Services.AddHtmxLive();
builder.Services.AddRazorPages();
builder.Services.AddCors(cors =>
    cors.AddDefaultPolicy(policy =>
    {
        policy.WithHeaders(HtmxRequestHeaders.Keys.All).WithExposedHeaders(HtmxResponseHeaders.Keys.All);
    })
);

var app = builder.Build();
app.MapStaticAssets();
app.MapHtmxLive();
app.MapRazorPages();
app.MapDefaultControllerRoute();
app.MapGet("/orders", () => HtmxResults.Partial("_Rows")).RequireHtmx();
app.MapDelete("/api/orders/{id:int}", (int id) => HtmxResults.Empty()).WithName("deleteOrder");
app.Run();
