using System.Reflection;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>What a user gets: the packed package, in a new app outside the repository.</summary>
public sealed class PackageTests : IDisposable
{
    private const string Version = "0.0.1-test";
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string App => Path.Combine(_folder.FullName, "App");

    [Fact]
    public async Task A_new_app_gets_each_warning()
    {
        await Pack();
        CreateApp();

        var lines = (await new Dotnet(App).Run("build", "-p:HtmxVersion=4", "-tl:off")).Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Contains(": warning ")).Distinct();
        var warnings = lines.Select(line => Regex.Match(line, @"App[/\\](?<file>[^(]+)\((?<line>\d+),(?<column>\d+)\): warning (?<id>\w+): (?<message>.*) \((?<help>file:[^)]+)\)")).ToList();
        Assert.All(warnings, warning => Assert.Contains($"## {warning.Groups["id"]}", File.ReadAllText(new Uri(warning.Groups["help"].Value).LocalPath)));
        Fixture.AssertWarnings(Fixture.Files(), "4", [.. warnings.Select(ToWarning)]);

        Assert.Contains("Set it to 2 or 4", await new Dotnet(App).Run(expectSuccess: false, "build", "--no-restore", "-p:HtmxVersion=3"));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static Warning ToWarning(Match match) => new(
        match.Groups["file"].Value.Replace('\\', '/'), int.Parse(match.Groups["line"].Value, null), int.Parse(match.Groups["column"].Value, null), match.Groups["id"].Value, match.Groups["message"].Value);

    private async Task Pack()
    {
        Directory.CreateDirectory(App);
        var configuration = typeof(PackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        await new Dotnet(App).Run("pack", Repository.PathOf("src/HtmxTagHelpers"), "--no-build", "-c", configuration, $"-p:PackageVersion={Version}", "-o", "../feed");
    }

    private void CreateApp()
    {
        var files = Fixture.Files();
        files["App.csproj"] = $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreSources>../feed</RestoreSources>
                <RestorePackagesPath>../packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="HtmxTagHelpers" Version="{Version}" /></ItemGroup>
            </Project>
            """;
        foreach (var (name, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(App, name)));
            File.WriteAllText(Path.Combine(App, name), text);
        }
    }
}
