using System.Text.RegularExpressions;
using HtmxTagHelpers.Analyzers.Tests;

namespace HtmxTagHelpers.Tests;

/// <summary>What a user gets: the packed analyzer, in a new app outside the repository.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class PackedAnalyzerTests(FreshClone clone)
{
    private string App => clone.PathOf("App");

    [Fact]
    public async Task A_new_app_gets_each_warning()
    {
        CreateApp();

        var lines = (await new Dotnet(App).Run("build", "-p:HtmxVersion=4", "-tl:off"))
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => line.Contains(": warning "))
            .Distinct();
        var warnings = lines
            .Select(line =>
                Regex.Match(
                    line,
                    @"App[/\\](?<file>[^(]+)\((?<line>\d+),(?<column>\d+)\): warning (?<id>\w+): (?<message>.*) \((?<help>file:[^)]+)\)"
                )
            )
            .ToList();

        Assert.All(warnings, warning =>
            Assert.Contains(
                $"## {warning.Groups["id"]}",
                File.ReadAllText(new Uri(warning.Groups["help"].Value).LocalPath)
            )
        );

        // A build does not print an info.
        Fixture.AssertWarnings(
            Fixture.Files().Where(file => file.Key != "Program.cs").ToDictionary(),
            "4",
            [.. warnings.Select(ToWarning)]
        );
        Assert.Contains(
            "Set it to 2 or 4",
            await new Dotnet(App).Run(expectSuccess: false, "build", "--no-restore", "-p:HtmxVersion=3")
        );
    }

    private static Warning ToWarning(Match match) =>
        new(
            match.Groups["file"].Value.Replace('\\', '/'),
            int.Parse(match.Groups["line"].Value, null),
            int.Parse(match.Groups["column"].Value, null),
            match.Groups["id"].Value,
            match.Groups["message"].Value
        );

    private void CreateApp()
    {
        var files = Fixture.Files();
        files["wwwroot/video.ts"] = "G@\0\0\0\0";
        files["App.csproj"] = """
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreSources>../feed</RestoreSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="HtmxTagHelpers" Version="*" /></ItemGroup>
            </Project>
            """;
        foreach (var (name, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(App, name)));
            File.WriteAllText(Path.Combine(App, name), text);
        }
    }
}
