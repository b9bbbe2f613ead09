using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Tests;

/// <summary>The stock Identity app with the packed package, changed only as docs/boosting.md says.</summary>
[Collection(nameof(FreshClone))]
[Trait(Tier.Name, Tier.Slow)]
public sealed class IdentityAppTests(FreshClone clone)
{
    private const string Page = "docs/boosting.md";
    private const string Layout = "Pages/Shared/_Layout.cshtml";
    private const string Password = "First-pass1";
    private const string NewPassword = "Second-pass2";

    // The template has no dropdown.
    private const string Dropdown = """
        <div class="dropdown"><button id="menu" data-bs-toggle="dropdown">menu</button><ul class="dropdown-menu"><li>item</li></ul></div>
        """;

    [Fact]
    public async Task A_user_registers_signs_in_and_manages_the_account_without_a_reload()
    {
        var app = await NewApp.Create(clone, "identity", "webapp", "--auth", "Individual");
        await app.AddPackage();
        FollowManual(app);
        app.Append("Pages/Privacy.cshtml", Dropdown);
        await app.Publish();

        foreach (var version in Enum.GetValues<HtmxVersion>())
        {
            foreach (var environment in new[] { "Development", "Production" })
            {
                var email = $"{version}@{environment}.example";
                await app.Use(
                    "/",
                    tab => GoThroughAccount(tab, email),
                    $"--Htmx:Version={version}",
                    $"--environment={environment}"
                );
            }
        }
    }

    private static void FollowManual(NewApp app)
    {
        var code = Manual.Examples(Page, "csharp");
        app.Write("Program.cs", code[0] + app.Read("Program.cs"));
        app.Replace("Program.cs", "var app = builder.Build();", code[1] + "var app = builder.Build();");

        var markup = Manual.Examples(Page, "html");
        app.Write(Layout, Regex.Replace(app.Read(Layout), "<script src=.*</script>", ""));
        app.Replace(Layout, "</head>", markup[0] + "</head>");
        foreach (
            var partial in Manual.Examples(Page, "text").Single().Split('\n', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            app.Write(partial, "");
        }

        app.Replace(Layout, "<body>", markup[1]);
    }

    private static async Task GoThroughAccount(Tab tab, string email)
    {
        await tab.Run("window.isFirstDocument = true");

        await Follow(tab, "a:text-is('Register')", "#registerSubmit");
        await tab.Run("window.requests = performance.getEntriesByType('resource').length");
        await tab.Click("#registerSubmit");
        await tab.Shows("[data-valmsg-for='Input.Email']", "The Email field is required.");
        await tab.Settle();
        Assert.Equal(
            0,
            await tab.Eval<int>(
                "performance.getEntriesByType('resource').slice(requests).filter(entry => entry.name.includes('Register')).length"
            )
        );

        await Fill(tab, ("Email", email), ("Password", Password), ("ConfirmPassword", Password));
        await Follow(tab, "#registerSubmit", "#confirm-link");
        await Follow(tab, "#confirm-link", ".alert-success");

        await Follow(tab, "a:text-is('Login')", "#login-submit");
        await Fill(tab, ("Email", email), ("Password", Password));
        await Follow(tab, "#login-submit", "[title=Manage]");

        await Follow(tab, "header a:text-is('Privacy')", "#menu");
        await tab.Click("#menu");
        await Expect(tab[".dropdown-menu"]).ToBeVisibleAsync();

        await Follow(tab, "[title=Manage]", "#change-password");
        await Follow(tab, "#change-password", "#change-password-form");
        await Fill(tab, ("OldPassword", Password), ("NewPassword", NewPassword), ("ConfirmPassword", NewPassword));
        await Follow(tab, "#change-password-form button", ".alert-success");

        await Follow(tab, "#personal-data", "#download-data");
        var download = await tab.ClickForDownload("#download-data button");
        Assert.Equal("PersonalData.json", download.SuggestedFilename);
        Assert.Contains(email, await File.ReadAllTextAsync(await download.PathAsync()));

        await Follow(tab, "button:text-is('Logout')", "a:text-is('Login')");
        Assert.True(await tab.Eval<bool>("window.isFirstDocument"));
        await tab.Has(".htmx-mistake", 0);

        await tab.Run("history.back()");
        await tab.Has("#login-submit");
        Assert.DoesNotContain(
            email,
            await tab.Eval<string>("document.body.innerHTML + JSON.stringify({ ...sessionStorage })")
        );
    }

    private static async Task Follow(Tab tab, string control, string expected)
    {
        await tab.Click(control);
        await tab.Has(expected);
        await tab.Has(".htmx-request, .htmx-settling, .htmx-added", 0);
    }

    private static async Task Fill(Tab tab, params (string Name, string Value)[] fields)
    {
        foreach (var (name, value) in fields)
        {
            await tab.Fill($"#Input_{name}", value);
        }

        // Messages go when a field is left, and the button would move under the click.
        await tab.Press("Tab");
    }
}
