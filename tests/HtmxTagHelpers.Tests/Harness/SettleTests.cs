namespace HtmxTagHelpers.Tests;

/// <summary>A test that says "nothing was sent" must see a request that is still on its way.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class SettleTests
{
    private const string Stall = "for (const until = Date.now() + 400; Date.now() < until; );";

    [Theory]
    [InlineData("fetch('/reply')")]
    [InlineData("htmx.ajax('GET', '/reply', { swap: 'none' })")]
    [InlineData("location.assign('/reply')")]
    public async Task It_waits_for_a_request_behind_slow_timers_and_a_slow_line(string send)
    {
        await using var tab = await Site.On(HtmxVersion.V2).Lab(_ => $"<p>page</p>");
        await tab.Route("**/reply", async route =>
        {
            await Task.Delay(500);
            await route.ContinueAsync();
        });

        // The stall lets the long timer fire between the short ones.
        await tab.Run(
            $$"""
            () => {
              setTimeout(() => {}, 300);
              setTimeout(() => { {{Stall}} setTimeout(() => setTimeout(() => {{send}}, 40), 40); }, 100);
            }
            """
        );
        await tab.Settle();

        Assert.Single(tab.Requests);
    }

    [Fact]
    public async Task A_timer_that_fires_out_of_turn_does_not_cut_the_wait_short()
    {
        await using var tab = await Site.On(HtmxVersion.V2).Lab(_ => $"<p>page</p>");

        // The wait begins right after the stall, so the long timer is within it, and fires before the short ones.
        var hasWaited = await tab.Eval<bool>(
            $$"""
            new Promise(resolve => {
              let hasFired = false;
              setTimeout(() => {}, 300);
              setTimeout(() => {
                {{Stall}}
                setTimeout(() => setTimeout(() => hasFired = true, 100), 40);
                window[Symbol.for('settle')](200).then(() => resolve(hasFired));
              }, 100);
            })
            """
        );

        Assert.True(hasWaited);
    }
}
