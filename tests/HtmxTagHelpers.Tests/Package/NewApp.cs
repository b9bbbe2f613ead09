using System.Diagnostics;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>An app from one of the SDK's templates, with the README's two lines, beside a fresh clone and its feed.</summary>
internal sealed class NewApp(string folder, string assembly = "MyApp")
{
    // Compressing the template's Bootstrap files takes longer than all the rest.
    public const string WithoutCompression = "-p:CompressionEnabled=false";

    public Dotnet Dotnet => new(folder);

    public Instructions Instructions => new(folder);

    private string Published => $"{folder}-published";

    public static async Task<NewApp> Create(FreshClone clone, string name, params string[] template)
    {
        var app = new NewApp(clone.PathOf(name));
        await new Dotnet(clone.PathOf("")).Run([
            "new",
            .. template,
            "-n",
            "MyApp",
            "-o",
            name,
            "--no-restore",
            "--no-update-check",
        ]);
        var views = template[0] == "mvc" ? "Views" : "Pages";
        app.Append($"{views}/_ViewImports.cshtml", Manual.Examples("README.md", "cshtml")[0]);
        return app;
    }

    public string Read(string file) => File.ReadAllText(Path.Combine(folder, file));

    public void Write(string file, string text)
    {
        var path = Path.Combine(folder, file);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
    }

    public void Append(string file, string text) => Write(file, Read(file) + text);

    public void Replace(string file, string text, string with)
    {
        Assert.Contains(text, Read(file));
        Write(file, Read(file).Replace(text, with));
    }

    /// <summary>NuGet's settings that keep our packages out of the machine's cache, and still read the others from there.</summary>
    public static async Task<string> OwnPackageCache(Dotnet dotnet)
    {
        var cache = (await dotnet.Run("nuget", "locals", "global-packages", "--list")).Split(':', 2)[1].Trim();
        return $"""
            <config><add key="globalPackagesFolder" value="../packages" /></config>
            <fallbackPackageFolders><add key="cache" value="{cache}" /></fallbackPackageFolders>
            """;
    }

    /// <summary>With the README's own command.</summary>
    public async Task AddPackage()
    {
        // The command knows only our feed, so the template's other packages must be there already.
        if (Read("MyApp.csproj").Contains("PackageReference"))
        {
            await Dotnet.Run("restore");
        }

        Write("nuget.config", $"<configuration>{await OwnPackageCache(Dotnet)}</configuration>");
        var commands = Manual.Examples("README.md", "sh").SelectMany(block => block.Split('\n'));
        await Dotnet.Run(
            commands.Single(line => line.StartsWith("dotnet add", StringComparison.Ordinal)).Split(' ')[1..]
        );
    }

    public Task<string> Publish() => Dotnet.Run("publish", "-o", Published, "-tl:off", WithoutCompression);

    /// <summary>Starts what was published, and opens a page of it for the time of <paramref name="use"/>.</summary>
    public async Task Use(string path, Func<Tab, Task> use, params string[] settings)
    {
        using var server = new Dotnet(Published).Start([
            $"{assembly}.dll",
            "--urls=http://127.0.0.1:0",
            "--environment=Production",
            .. settings,
        ]);
        try
        {
            await using var tab = await Tab.Open(new(await AddressOf(server) + path));
            await use(tab);
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private static async Task<string> AddressOf(Process server)
    {
        while (await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) is { } line)
        {
            if (Regex.Match(line, @"http://127\.0\.0\.1:\d+") is { Success: true } address)
            {
                // A full pipe would stop the app.
                _ = server.StandardOutput.ReadToEndAsync();
                return address.Value;
            }
        }

        throw new InvalidOperationException(await server.StandardError.ReadToEndAsync());
    }
}
