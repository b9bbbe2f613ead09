using System.IO.Compression;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Programs keep working: the packages hold all that each release did, which is built from history.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class ReleasedApiTests(FreshClone clone, Releases releases)
{
    private static readonly Dotnet Dotnet = new(Repository.PathOf(""));

    [Theory]
    [InlineData("1.0.0")]
    [InlineData("1.1.0")]
    [InlineData("1.2.0")]
    public async Task The_packages_keep_the_api_the_attributes_the_files_and_the_styles_of(string release)
    {
        await Dotnet.Run("tool", "restore");
        foreach (var name in Releases.PackagesOf(release))
        {
            await Dotnet.Run(Compare(clone.Package(name), baseline: await releases.Package(release, name)));
        }

        var (current, released) = (clone.Package(), await releases.Package(release));
        Assert.Subset(FilesIn(current), FilesIn(released));
        Assert.Subset(StyleNamesIn(current), StyleNamesIn(released));

        // The other way round there is a break, so the check can fail.
        Assert.Contains("CP0002", await Dotnet.Run(expectSuccess: false, Compare(released, baseline: current)));
    }

    private string[] Compare(string package, string baseline) =>
        [
            "apicompat",
            "package",
            package,
            "--baseline-package",
            baseline,
            "--enable-rule-cannot-change-parameter-name",
            "--enable-rule-attributes-must-match",
            "--exclude-attributes-file",
            ListTheCompilersAttributes(),
        ];

    private static HashSet<string> FilesIn(string package)
    {
        using var archive = ZipFile.OpenRead(package);
        return
        [
            .. archive
                .Entries.Select(entry => entry.FullName)
                .Where(name => name.StartsWith("staticwebassets/", StringComparison.Ordinal)),
        ];
    }

    private static HashSet<string> StyleNamesIn(string package)
    {
        using var archive = ZipFile.OpenRead(package);
        using var styles = new StreamReader(archive.GetEntry("staticwebassets/htmx-tag-helpers.css").Open());
        HashSet<string> names = [.. Regex.Matches(styles.ReadToEnd(), @"(\.|--)htmx[\w-]+").Select(name => name.Value)];
        Assert.NotEmpty(names);
        return names;
    }

    // They change with a method's body, or when a parameter begins to take null.
    private string ListTheCompilersAttributes()
    {
        string[] names =
        [
            "AsyncStateMachine",
            "CompilerGenerated",
            "IteratorStateMachine",
            "Nullable",
            "NullableContext",
        ];
        var list = clone.PathOf("ignored.txt");
        File.WriteAllLines(list, names.Select(name => $"T:System.Runtime.CompilerServices.{name}Attribute"));
        return list;
    }
}
