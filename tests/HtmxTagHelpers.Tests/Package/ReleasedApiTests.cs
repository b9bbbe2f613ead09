using System.Diagnostics;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>Programs keep working: the package holds all that the first release did, which is built from history.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class ReleasedApiTests(FreshClone clone)
{
    private const string FirstRelease = "548cc6c";

    [Fact]
    public async Task The_package_keeps_the_api_the_attributes_the_files_and_the_styles_of_1_0_0()
    {
        await CheckOutFirstRelease();
        IgnoreTheCompilersAttributes();
        var dotnet = new Dotnet(clone.PathOf(""));
        await dotnet.Run("pack", "released/src/HtmxTagHelpers", "-o", "released-feed", "-p:RunAnalyzers=false");
        var released = clone.PathOf("released-feed/HtmxTagHelpers.1.0.0.nupkg");
        var current = clone.Package();

        await dotnet.Run(PackAgainst("HtmxTagHelpers", released));
        Assert.Subset(FilesIn(current), FilesIn(released));
        Assert.Subset(StyleNamesIn(current), StyleNamesIn(released));

        // The other way round there is a break, so the check can fail.
        Assert.Contains("CP0002", await dotnet.Run(expectSuccess: false, PackAgainst("released", current)));
    }

    private string[] PackAgainst(string checkout, string baseline) =>
        [
            "pack",
            $"{checkout}/src/HtmxTagHelpers",
            "--no-build",
            "-o",
            $"checked-{checkout}",
            $"-p:PackageValidationBaselinePath={baseline}",
            // Otherwise the validation that packing has done already would count as up to date.
            $"-p:_ApiCompatValidatePackageSemaphoreFile={clone.PathOf($"{checkout}.validated")}",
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
        string[] names = ["AsyncStateMachine", "IteratorStateMachine", "Nullable", "NullableContext"];
        var list = clone.PathOf("ignored.txt");
        File.WriteAllLines(list, names.Select(name => $"T:System.Runtime.CompilerServices.{name}Attribute"));
        File.WriteAllText(
            clone.PathOf("ignored.targets"),
            $"""<Project><ItemGroup><ApiCompatExcludeAttributesFile Include="{list}" /></ItemGroup></Project>"""
        );
    }

    private async Task CheckOutFirstRelease()
    {
        var archive = clone.PathOf("released.zip");
        using var git = Process.Start("git", ["-C", Repository.PathOf(""), "archive", "-o", archive, FirstRelease]);
        await git.WaitForExitAsync();
        Assert.True(git.ExitCode == 0, $"The clone lacks the commit {FirstRelease}. Run: git fetch --unshallow");
        await ZipFile.ExtractToDirectoryAsync(archive, clone.PathOf("released"));
    }
}
