namespace HtmxTagHelpers.Tests;

/// <summary>These tests share their packages. They run alone, because builds would make others wait past their time limits.</summary>
[CollectionDefinition(nameof(FreshClone), DisableParallelization = true)]
public sealed class SharedClone : ICollectionFixture<FreshClone>, ICollectionFixture<Releases>;

/// <summary>A folder outside the checkout with a copy of the library as a clone has it, and the packages that it gives.</summary>
public sealed class FreshClone : IAsyncLifetime
{
    private static readonly string[] Built = ["bin", "obj", "node_modules", "lib"];
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Package(string name = Releases.Library, string extension = "nupkg") =>
        Directory.GetFiles(PathOf("feed"), $"{name}.?.*.{extension}").Single();

    public async Task InitializeAsync()
    {
        Copy(new(Repository.PathOf("")), PathOf("HtmxTagHelpers"), folder => folder is "src" or "docs");
        var dotnet = new Dotnet(_folder.FullName);
        await dotnet.Run("pack", "HtmxTagHelpers/src/HtmxTagHelpers", "-o", "feed");
        await dotnet.Run("pack", "HtmxTagHelpers/src/HtmxTagHelpers.Testing", "-o", "feed");
    }

    public Task DisposeAsync()
    {
        _folder.Delete(recursive: true);
        return Task.CompletedTask;
    }

    private static void Copy(DirectoryInfo source, string target, Predicate<string> takesFolder)
    {
        Directory.CreateDirectory(target);
        foreach (var file in source.GetFiles().Where(file => source.Name != "wwwroot" || file.Extension == ".css"))
        {
            file.CopyTo(Path.Combine(target, file.Name));
        }

        foreach (var folder in source.GetDirectories().Where(folder => takesFolder(folder.Name)))
        {
            Copy(folder, Path.Combine(target, folder.Name), name => !Built.Contains(name));
        }
    }
}
