using System.Diagnostics;

namespace HtmxTagHelpers.Tests;

public class WithoutReflectionTests
{
    [Theory]
    [BothVersions]
    public async Task Tokens_payloads_and_commands_need_no_json_reflection(HtmxVersion version)
    {
        string[] arguments =
        [
            typeof(SiteSettings).Assembly.Location,
            WithoutReflection.Argument,
            $"--Htmx:Version={version}",
        ];
        using var app = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
        using var endsTheApp = app.StandardInput;
        using var visitor = new Visitor(new(await app.StandardOutput.ReadLineAsync()));

        var token = await visitor.Get("/_htmx/antiforgery", "HX-Script: true");
        var known = await visitor.Get("/known", Visitor.Htmx);
        var unknown = await visitor.Get("/unknown", Visitor.Htmx);

        Assert.Equal((200, 200), (token.Status, known.Status));
        Assert.Contains("#a b", known.Body);
        Assert.StartsWith("""{"saved":{"OrderId":7},"count":{"value":1.5}""", known["HX-Trigger"]);
        Assert.Contains("its type must be in the app's JSON resolver", unknown.Body);
    }
}
