using System.Diagnostics;
using System.IO.Compression;

namespace HtmxTagHelpers.Tests;

/// <summary>The packages of each release, packed once from history with that release's own tools.</summary>
public sealed class Releases : IAsyncLifetime
{
    public const string Library = "HtmxTagHelpers";
    public const string Testing = "HtmxTagHelpers.Testing";

    private static readonly Dictionary<string, string> Commits = new()
    {
        ["1.0.0"] = "548cc6c",
        ["1.1.0"] = "10fce9b",
        ["1.2.0"] = "b49f0eb",
    };

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly Dictionary<string, Lazy<Task>> _packed;

    public Releases() => _packed = Commits.Keys.ToDictionary(one => one, one => new Lazy<Task>(() => Pack(one)));

    public static string[] PackagesOf(string release) => release == "1.0.0" ? [Library] : [Library, Testing];

    public async Task<string> Package(string release, string name = Library)
    {
        await _packed[release].Value;
        return PathOf($"feed/{name}.{release}.nupkg");
    }

    public async Task<string[]> ScriptsOf(string release)
    {
        await _packed[release].Value;
        return Directory.GetFiles(PathOf($"{release}-unpacked/staticwebassets"), "htmx-tag-helpers*.js");
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync()
    {
        _folder.Delete(recursive: true);
        return Task.CompletedTask;
    }

    private string PathOf(string name) => Path.Combine(_folder.FullName, name);

    private async Task Pack(string release)
    {
        await CheckOut(Commits[release], PathOf(release));
        foreach (var name in PackagesOf(release))
        {
            await new Dotnet(_folder.FullName).Run(
                "pack",
                $"{release}/src/{name}",
                "-o",
                "feed",
                "-p:RunAnalyzers=false",
                "-p:EnablePackageValidation=false"
            );
        }

        await ZipFile.ExtractToDirectoryAsync(PathOf($"feed/{Library}.{release}.nupkg"), PathOf($"{release}-unpacked"));
    }

    private static async Task CheckOut(string commit, string folder)
    {
        var archive = $"{folder}.zip";
        using var git = Process.Start("git", ["-C", Repository.PathOf(""), "archive", "-o", archive, commit]);
        await git.WaitForExitAsync();
        Assert.True(git.ExitCode == 0, $"The clone lacks the commit {commit}. Run: git fetch --unshallow");
        await ZipFile.ExtractToDirectoryAsync(archive, folder);
    }
}
