using System.Text.Json.Serialization;
using Microsoft.AspNetCore.DataProtection;

namespace HtmxTagHelpers.TestSite;

/// <summary>A small app with JSON reflection off, as trimming leaves it. The switch holds for a whole process.</summary>
public static partial class WithoutReflection
{
    public const string Argument = "--without-reflection";

    /// <summary>Prints its address, and runs until its input ends.</summary>
    public static async Task RunAsync(string[] args)
    {
        AppContext.SetSwitch("System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault", false);
        var builder = WebApplication.CreateSlimBuilder([.. args, "--hostBuilder:reloadConfigOnChange=false"]);
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddHtmx().AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.ConfigureHttpJsonOptions(json =>
            json.SerializerOptions.TypeInfoResolverChain.Add(Known.Default)
        );

        await using var app = builder.Build();
        app.MapGet("/known", (HttpResponse response) =>
        {
            response.Htmx().WithTrigger("saved", new Saved(7)).WithTrigger("count", 1.5).Toast("Done");
            return ResponseTargets.AnyError("#a b").ToString();
        });
        app.MapGet("/unknown", (HttpResponse response) => Refusal(response));
        await app.StartAsync();
        Console.WriteLine(app.Urls.Single());
        await Console.In.ReadToEndAsync();
    }

    private static string Refusal(HttpResponse response)
    {
        try
        {
            response.Htmx().WithTrigger("saved", new { id = 7 });
            return "accepted";
        }
        catch (HtmxException error)
        {
            return error.Message;
        }
    }

    private sealed record Saved(int OrderId);

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
    [JsonSerializable(typeof(Saved))]
    private sealed partial class Known : JsonSerializerContext;
}
