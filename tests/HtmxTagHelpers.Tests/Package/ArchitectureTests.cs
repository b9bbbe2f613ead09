using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace HtmxTagHelpers.Tests;

public class ArchitectureTests
{
    [Fact]
    public void Every_public_type_is_sealed_or_an_interface_and_in_the_one_namespace() =>
        Assert.All(typeof(HtmxOptions).Assembly.GetExportedTypes(), type =>
            Assert.Equal(
                (type.Name, true, "HtmxTagHelpers"),
                (type.Name, type.IsSealed || type.IsInterface, type.Namespace)
            )
        );

    [Fact]
    public void One_tag_helper_serves_all_attributes() =>
        Assert.Equal(
            [typeof(HtmxTagHelper)],
            typeof(HtmxOptions)
                .Assembly.GetTypes()
                .Where(type => type.GetCustomAttributes<HtmlTargetElementAttribute>().Any(target => target.Tag == "*"))
        );

    [Fact]
    public void No_test_of_the_quick_tier_opens_a_browser_or_builds_an_app()
    {
        var slow = Directory
            .GetFiles(Repository.PathOf("tests/HtmxTagHelpers.Tests"), "*Tests.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), @"using var tab\b|new Dotnet\("))
            .ToList();

        Assert.NotEmpty(slow);
        Assert.All(slow, file => Assert.Contains("[Trait(Tier.Name, Tier.Slow)]", File.ReadAllText(file)));
    }

    [Fact]
    public void Only_the_dialects_and_the_options_name_an_htmx_version()
    {
        var library = Repository.PathOf("src/HtmxTagHelpers");
        var folders = Directory
            .GetFiles(library, "*.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), @"HtmxVersion\.V\d|Htmx\dDialect"))
            .Select(file => Path.GetFileName(Path.GetDirectoryName(file)));

        Assert.Equal(["Dialects", "Options"], folders.Distinct().Order());
    }
}
