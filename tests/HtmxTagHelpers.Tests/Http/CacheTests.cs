namespace HtmxTagHelpers.Tests;

public class CacheTests
{
    [Theory]
    [InlineData("/minimal/cached")]
    [InlineData("/mvc/cached")]
    [InlineData("/mvc/cached-pick")]
    public async Task A_cache_keeps_both_the_page_and_the_fragment_and_never_mixes_them(string path)
    {
        using var visitor = Site.With().Visit();
        var fragment = (await visitor.Get(path, Visitor.Htmx)).Body;
        var page = (await visitor.Get(path)).Body;

        Assert.StartsWith("fragment", fragment);
        Assert.StartsWith("page", page);
        Assert.Equal(fragment, (await visitor.Get(path, Visitor.Htmx)).Body);
        Assert.Equal(page, (await visitor.Get(path)).Body);
        Assert.StartsWith("page", (await visitor.Get(path, "HX-History-Restore-Request: true")).Body);
    }

    [Fact]
    public async Task Switched_off_the_output_cache_mixes_them()
    {
        using var visitor = Site.With("Htmx:ProtectCaches=false").Visit();
        Assert.Equal(
            (await visitor.Get("/minimal/cached", Visitor.Htmx)).Body,
            (await visitor.Get("/minimal/cached")).Body
        );
    }

    [Theory]
    [InlineData("/minimal/cached-by-target", false)]
    [InlineData("/minimal/cached-keyed", true)]
    public async Task An_answer_by_target_is_stored_only_under_a_key_with_the_target(string path, bool stored)
    {
        using var visitor = Site.With().Visit();
        await visitor.Get(path, "HX-Target: forged");
        var first = (await visitor.Get(path, Visitor.Htmx, "HX-Target: a")).Body;

        Assert.StartsWith("page", (await visitor.Get(path)).Body);
        Assert.StartsWith("b", (await visitor.Get(path, Visitor.Htmx, "HX-Target: b")).Body);
        Assert.Equal(stored, first == (await visitor.Get(path, Visitor.Htmx, "HX-Target: a")).Body);
    }

    [Fact]
    public async Task Updates_are_cached_with_their_answer()
    {
        using var visitor = Site.With().Visit();
        var first = (await visitor.Get("/minimal/cached-update", Visitor.Htmx)).Body;

        Assert.EndsWith("update</hx-partial>", first);
        Assert.Equal(first, (await visitor.Get("/minimal/cached-update", Visitor.Htmx)).Body);
        Assert.DoesNotContain("update", (await visitor.Get("/minimal/cached-update")).Body);
    }

    [Theory]
    [InlineData("generated")]
    [InlineData("form")]
    public async Task A_page_with_a_token_is_never_stored(string kind)
    {
        using var visitor = Site.With().Visit();

        // With the cookie in hand, no Set-Cookie keeps the next answer out of the cache.
        await visitor.Page("/Verbs");
        var answers = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => visitor.Get($"/Cached/{kind}")));

        Assert.All(answers, answer => Assert.Equal((200, null), (answer.Status, answer["Set-Cookie"])));
        Assert.Distinct(answers.Select(answer => answer.Body));
    }

    [Theory]
    [BothVersions]
    public async Task Our_files_are_fingerprinted_compressed_and_cached_for_long(HtmxVersion version)
    {
        // The setting makes a build's files behave as published ones do.
        using var visitor = Site.On(version, "EnableStaticAssetsDevelopmentCaching=true").Visit();
        var files = (await visitor.Page("/Orders")).QuerySelectorAll("script, link");

        Assert.True(files.Length >= 3);
        foreach (var url in files.Select(file => file.GetAttribute("src") ?? file.GetAttribute("href")))
        {
            var answer = await visitor.Get(url, "Accept-Encoding: gzip");
            Assert.Matches(@"\.[a-z0-9]{10}\.(js|css)$", url);
            Assert.Equal(
                (200, "gzip", "max-age=31536000, immutable"),
                (answer.Status, answer["Content-Encoding"], answer["Cache-Control"])
            );
        }
    }
}
