using System.Diagnostics;
using System.IO.Compression;

namespace HtmxTagHelpers.Tests;

/// <summary>The scripts that each release shipped, built from history with that release's own tools.</summary>
public sealed class ReleasedScripts : IAsyncLifetime
{
    private const string Library = "src/HtmxTagHelpers";

    private static readonly Dictionary<string, string> Commits = new()
    {
        ["1.0.0"] = "548cc6c",
        ["1.1.0"] = "10fce9b",
        ["1.2.0"] = "b49f0eb",
    };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public string[] FilesOf(string release) =>
        Directory.GetFiles(Path.Combine(_folder.FullName, release, Library, "wwwroot"), "htmx-tag-helpers*.js");

    public Task InitializeAsync() => Task.WhenAll(Commits.Keys.Select(Build));

    public Task DisposeAsync()
    {
        _folder.Delete(recursive: true);
        return Task.CompletedTask;
    }

    private static async Task Run(string folder, string program, string[] arguments, string advice = "")
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        var output = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{program} failed. {string.Concat(output)}{advice}");
    }

    private async Task Build(string release)
    {
        var checkout = Path.Combine(_folder.FullName, release);
        var (archive, library) = ($"{checkout}.zip", Path.Combine(checkout, Library));
        await Run(
            Repository.PathOf(""),
            "git",
            ["archive", "-o", archive, Commits[release], Library],
            "If the clone lacks that commit, run: git fetch --unshallow"
        );
        await ZipFile.ExtractToDirectoryAsync(archive, checkout);

        // The one script of 1.0.0 needed no build.
        if (Directory.Exists(Path.Combine(library, "Client")))
        {
            await Run(library, "npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"]);
            await Run(library, "node", ["Client/build.mjs"]);
        }
    }
}
