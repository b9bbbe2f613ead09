using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

/// <summary>
/// Any number of boosted pages with a scenario's markup, of which "admin" has another layout. The scenario's handler
/// runs first, so it can hold a page back, or answer in its place.
/// </summary>
[IgnoreAntiforgeryToken]
public sealed class PlacesModel(Scenarios scenarios) : PageModel
{
    [FromRoute]
    public string Name { get; set; }

    /// <summary>The end of the address, so that a test can tell which one a page was rendered for.</summary>
    public string Title => Name + Request.QueryString;

    public bool IsBoosted => !Request.Cookies.ContainsKey("plain");

    public Scenario Scenario => scenarios.Of(HttpContext);

    public async Task<IActionResult> OnGetAsync() => await Scenario.Answer(Request) as IActionResult ?? Page();

    public Task<IActionResult> OnPostAsync() => OnGetAsync();
}
