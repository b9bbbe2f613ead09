using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Reflection;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Analyzers.Tests;

/// <summary>What a user gets: the packed package, in a new app outside the repository.</summary>
public sealed class PackageTests : IDisposable
{
    private const string Version = "0.0.1-test";
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string App => Path.Combine(_folder.FullName, "App");

    [Fact]
    public async Task A_new_app_gets_each_warning_and_works_with_two_lines()
    {
        await Pack();
        CreateApp();

        var lines = (await Dotnet("build", "-p:HtmxVersion=4", "-tl:off")).Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Contains(": warning ")).Distinct();
        var warnings = lines.Select(line => Regex.Match(line, @"App[/\\](?<file>[^(]+)\((?<line>\d+),(?<column>\d+)\): warning (?<id>\w+): (?<message>.*) \((?<help>file:[^)]+)\)")).ToList();
        Assert.All(warnings, warning => Assert.Contains($"## {warning.Groups["id"]}", File.ReadAllText(new Uri(warning.Groups["help"].Value).LocalPath)));
        Fixture.AssertWarnings(Fixture.Files(), "4", [.. warnings.Select(ToWarning)]);

        await UseApp();
        Assert.Contains("Set it to 2 or 4", await Dotnet(expectSuccess: false, "build", "--no-restore", "-p:HtmxVersion=3"));
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static Warning ToWarning(Match match) => new(
        match.Groups["file"].Value.Replace('\\', '/'), int.Parse(match.Groups["line"].Value, null), int.Parse(match.Groups["column"].Value, null), match.Groups["id"].Value, match.Groups["message"].Value);

    private async Task Pack()
    {
        Directory.CreateDirectory(App);
        var configuration = typeof(PackageTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
        await Dotnet("pack", Path.Combine(Fixture.Repository, "src", "HtmxTagHelpers"), "--no-build", "-c", configuration, $"-p:PackageVersion={Version}", "-o", "../feed");

        await using var package = await ZipFile.OpenReadAsync(Path.Combine(_folder.FullName, "feed", $"HtmxTagHelpers.{Version}.nupkg"));
        using var manifest = new StreamReader(await package.GetEntry("HtmxTagHelpers.nuspec").OpenAsync());
        Assert.DoesNotContain("<dependency ", await manifest.ReadToEndAsync());
        Assert.Contains(package.Entries, entry => entry.FullName == "staticwebassets/lib/licenses/htmx-4.txt");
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

    private async Task UseApp()
    {
        using var app = Start("bin/Debug/net10.0/App.dll", "--urls=http://127.0.0.1:0", "--environment=Development");
        try
        {
            Match address;
            do
            {
                var line = await app.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) ?? throw new InvalidOperationException(await app.StandardError.ReadToEndAsync());
                address = Regex.Match(line, @"http://127\.0\.0\.1:\d+");
            }
            while (!address.Success);

            using var client = new HttpClient { BaseAddress = new(address.Value) };
            var page = await client.GetStringAsync("/");
            string Attribute(string name) => WebUtility.HtmlDecode(Regex.Match(page, $" {name}=\"([^\"]+)\"").Groups[1].Value);
            Assert.Contains("2.0.11", await client.GetStringAsync(Attribute("src")));

            var (header, token) = JsonSerializer.Deserialize<Dictionary<string, string>>(Attribute("hx-headers")).Single();
            client.DefaultRequestHeaders.Add(header, token);
            Assert.Equal("Saved", await (await client.PostAsync(Attribute("hx-post"), null)).Content.ReadAsStringAsync());
        }
        finally
        {
            app.Kill();
            await app.WaitForExitAsync();
        }
    }

    private Task<string> Dotnet(params string[] arguments) => Dotnet(expectSuccess: true, arguments);

    private async Task<string> Dotnet(bool expectSuccess, params string[] arguments)
    {
        // A build server would outlive the test and hold its files.
        using var process = Start([.. arguments, "--disable-build-servers"]);
        var output = string.Concat(await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()));
        await process.WaitForExitAsync();
        Assert.True(expectSuccess == (process.ExitCode == 0), output);
        return output;
    }

    private Process Start(params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = App, RedirectStandardOutput = true, RedirectStandardError = true, Environment = { ["DOTNET_CLI_UI_LANGUAGE"] = "en" } });
}
