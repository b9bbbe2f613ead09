using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Hosting;

namespace HtmxTagHelpers.Tests;

/// <summary>The examples of docs/moving-from-htmx-net.md are parts of the test site, which compiles them.</summary>
public class MovingTests
{
    [Fact]
    public void Every_example_is_compiled_into_the_site()
    {
        static string Squeezed(string code) => Regex.Replace(code, @"\s+", " ").Trim();
        var site = Site.With().Services.GetRequiredService<IWebHostEnvironment>().ContentRootPath;
        var sources = Directory.GetFiles(Path.Combine(site, "Pages", "Moving")).Select(file => Squeezed(File.ReadAllText(file))).ToList();
        var examples = Regex.Matches(File.ReadAllText(Path.Combine(site, "../../docs/moving-from-htmx-net.md")), "```[a-z]+\n(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.Contains(sources, source => source.Contains(Squeezed(example.Groups[1].Value))));
    }

    [Theory]
    [InlineData("Site:AddHtmx=false")]
    [InlineData("Site:AddHtmx=true")]
    public async Task The_examples_run(string setting)
    {
        await using var tab = await Site.With(setting).Open("/Moving");
        await tab.Run("window.saved = []; document.addEventListener('saved', event => saved.push(event.detail.Id))");
        await tab.Click("#generated");
        await tab.Shows("#result", "Saved 7 from generated");
        await tab.Click("#written");
        await tab.Shows("#result", "Saved 8 from written");

        await tab.Until("saved.join() === '7,8' && htmx.config.historyCacheSize === 20 && htmx.config.indicatorClass === 'busy'");
    }
}
