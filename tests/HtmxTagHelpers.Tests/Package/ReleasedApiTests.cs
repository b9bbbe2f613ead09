using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Programs keep working: the packages hold all that each release did, which is built from history.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class ReleasedApiTests(FreshClone clone)
{
    private const string Library = "HtmxTagHelpers";
    private const string Current = "HtmxTagHelpers";

    private Dotnet Dotnet => new(clone.PathOf(""));

    [Theory]
    [InlineData("1.0.0", "548cc6c", Library)]
    [InlineData("1.1.0", "10fce9b", Library, "HtmxTagHelpers.Testing")]
    [InlineData("1.2.0", "b49f0eb", Library, "HtmxTagHelpers.Testing")]
    public async Task The_packages_keep_the_api_the_attributes_the_files_and_the_styles_of(
        string version,
        string commit,
        params string[] packages
    )
    {
        string Released(string package) => clone.PathOf($"released-feed/{package}.{version}.nupkg");
        await CheckOut(commit);
        IgnoreTheCompilersAttributes();
        foreach (var package in packages)
        {
            await Dotnet.Run("pack", $"{commit}/src/{package}", "-o", "released-feed", "-p:RunAnalyzers=false");
            await Dotnet.Run(PackAgainst(Current, package, Released(package)));
        }

        Assert.Subset(FilesIn(clone.Package()), FilesIn(Released(Library)));
        Assert.Subset(StyleNamesIn(clone.Package()), StyleNamesIn(Released(Library)));

        // The other way round there is a break, so the check can fail.
        Assert.Contains(
            "CP0002",
            await Dotnet.Run(expectSuccess: false, PackAgainst(commit, Library, clone.Package()))
        );
    }

    private string[] PackAgainst(string checkout, string package, string baseline) =>
        [
            "pack",
            $"{checkout}/src/{package}",
            "--no-build",
            "-o",
            $"checked-{checkout}",
            $"-p:PackageValidationBaselinePath={baseline}",
            // Otherwise the validation that packing has done already would count as up to date.
            $"-p:_ApiCompatValidatePackageSemaphoreFile={clone.PathOf($"{Guid.NewGuid():N}.validated")}",
            "-p:ApiCompatEnableRuleCannotChangeParameterName=true",
            "-p:ApiCompatEnableRuleAttributesMustMatch=true",
            $"-p:CustomAfterMicrosoftCommonTargets={clone.PathOf("ignored.targets")}",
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
    private void IgnoreTheCompilersAttributes()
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
        File.WriteAllText(
            clone.PathOf("ignored.targets"),
            $"""<Project><ItemGroup><ApiCompatExcludeAttributesFile Include="{list}" /></ItemGroup></Project>"""
        );
    }

    private async Task CheckOut(string commit)
    {
        var archive = clone.PathOf($"{commit}.zip");
        using var git = Process.Start("git", ["-C", Repository.PathOf(""), "archive", "-o", archive, commit]);
        await git.WaitForExitAsync();
        Assert.True(git.ExitCode == 0, $"The clone lacks the commit {commit}. Run: git fetch --unshallow");
        await ZipFile.ExtractToDirectoryAsync(archive, clone.PathOf(commit));
    }
}
