using System.Diagnostics;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace HtmxTagHelpers.Tests;

[Trait(Tier.Name, Tier.Slow)]
public class SmallHeapTests(ITestOutputHelper output)
{
    private const long HeapBytes = 256 * 1024 * 1024;

    [Fact]
    public async Task Huge_values_are_refused_before_they_fill_the_heap()
    {
        string[] arguments =
        [
            typeof(SiteSettings).Assembly.Location,
            "--urls=http://127.0.0.1:0",
            "--hostBuilder:reloadConfigOnChange=false",
            "--Logging:LogLevel:Default=None",
            "--Logging:LogLevel:Microsoft.Hosting.Lifetime=Information",
        ];
        using var app = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                RedirectStandardOutput = true,
                WorkingDirectory = Repository.PathOf("tests/HtmxTagHelpers.TestSite"),
                Environment = { ["DOTNET_GCHeapHardLimit"] = $"{HeapBytes:X}" },
            }
        );
        try
        {
            using var visitor = new Visitor(await AddressOf(app));
            foreach (var use in "state vals route event".Split(' '))
            {
                foreach (
                    var value in "endless-texts endless-objects endless-pairs small-pairs one-text shared-nodes".Split(
                        ' '
                    )
                )
                {
                    var answer = await visitor.Get($"/Links/Huge/{use}/{value}", Visitor.Htmx);
                    output.WriteLine($"{use}, {value}: {answer.Body.Trim()}");
                    Assert.True(
                        answer.Body.Trim().StartsWith("refused", StringComparison.Ordinal),
                        $"{use}, {value}: {answer.Status} {answer.Body}"
                    );
                }
            }
        }
        finally
        {
            app.Kill();
        }
    }

    private static async Task<Uri> AddressOf(Process app)
    {
        while (await app.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Regex.Match(line, @"listening on: (\S+)") is { Success: true } listening)
            {
                return new(listening.Groups[1].Value);
            }
        }

        throw new InvalidOperationException("The site has ended before it listened.");
    }
}
