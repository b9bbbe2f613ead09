using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;

namespace HtmxTagHelpers.Tests;

/// <summary>The token's endpoint opens nothing that a fallback policy keeps closed.</summary>
public class PrivatePathTests
{
    private const string Script = "HX-Script: true";

    [Theory]
    [BothVersions("/admin/_htmx/antiforgery")]
    [BothVersions("/shop/admin/_htmx/antiforgery")]
    [BothVersions("/files/a/_htmx/antiforgery")]
    [BothVersions("/other/_htmx/antiforgery")]
    public async Task A_path_that_only_ends_like_ours_is_as_any_other(HtmxVersion version, string path)
    {
        using var visitor = Guarded(version).Visit();
        var answer = await visitor.Get(path, Script);

        Assert.Equal(302, answer.Status);
        Assert.Contains("/Login", answer["Location"]);
    }

    [Theory]
    [BothVersions("/_htmx/antiforgery", "path=/;")]
    [BothVersions("/shop/_htmx/antiforgery", "path=/shop;")]
    [BothVersions("/own/_htmx/antiforgery", "path=/own;")]
    public async Task A_visitor_gets_a_token_at_our_path_and_reaches_no_middleware_behind_the_policy(
        HtmxVersion version,
        string path,
        string cookiePath
    )
    {
        using var visitor = Guarded(version).Visit();
        var answer = await visitor.Get(path, Script);

        Assert.Equal(200, answer.Status);
        Assert.Matches("^\"[\\w-]{100,}\"$", answer.Body);
        Assert.Contains(cookiePath, answer["Set-Cookie"]);
    }

    [Theory]
    [InlineData("/shop/_htmx/antiforgery", 200)]
    [InlineData("/other/_htmx/antiforgery", 404)]
    public async Task The_path_base_may_be_set_after_routing(string path, int status)
    {
        await using var site = new Site([], services => services.AddSingleton<OwnPipeline>(app =>
            {
                app.UseRouting();
                app.UsePathBase("/shop");
                app.MapRazorPages();
            }));
        using var visitor = site.Visit();

        Assert.Equal(status, (await visitor.Get(path, Script)).Status);
    }

    private static Site Guarded(HtmxVersion version) => Site.Variant("private paths", version, services =>
        {
            var wantsUser = new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build();
            services.AddAuthorizationBuilder().SetFallbackPolicy(wantsUser);
            services.AddSingleton<OwnPipeline>(app =>
            {
                app.UsePathBase("/shop");
                app.UseAuthentication();
                app.Map("/own", branch => branch.UseAuthorization().Run(WritePrivate));
                app.UseAuthorization();
                app.Map("/admin", branch => branch.Run(WritePrivate));
                app.MapWhen(http => http.Request.Path.StartsWithSegments("/files"), branch => branch.Run(WritePrivate));
                app.Run(WritePrivate);
            });
        });

    private static Task WritePrivate(HttpContext http) => http.Response.WriteAsync("private");
}
