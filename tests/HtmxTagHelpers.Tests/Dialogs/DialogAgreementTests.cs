using HtmxTagHelpers.CrudSite;
using static HtmxTagHelpers.Tests.Step;

namespace HtmxTagHelpers.Tests;

/// <summary>The test client against Chromium. No step types, since only a browser sends the field checks.</summary>
[Trait(Tier.Name, Tier.Slow)]
public class DialogAgreementTests
{
    /// <summary>A dialog takes the page's colour from the stylesheets, which the client does not read.</summary>
    private static Step IgnoreColour =>
        new(
            "ignore the colour",
            _ => Task.CompletedTask,
            tab =>
                tab.Run(
                    """
                    new MutationObserver(changes => changes.forEach(change => change.target.removeAttribute('style')))
                      .observe(document.body, { subtree: true, attributeFilter: ['style'] })
                    """
                )
        );

    /// <summary>A save that changes nothing looks done before its refresh has come, which a new dialog would repeat.</summary>
    private static Step AwaitRefresh => new("await the refresh", _ => Task.CompletedTask, tab => tab.Settle());

    [Theory]
    [BothVersions]
    public async Task On_opening_saving_and_closing(HtmxVersion version)
    {
        await using var host = new Host<Stores>([$"Htmx:Version={version}"], RequestLog.AddTo);
        await using var tab = await Tab.Open(new(host.Address, "/Parts"), scenarioId: "browser");
        var log = host.Services.GetRequiredService<RequestLog>();
        var agreement = new Agreement(log, log);

        await agreement.Compare(
            "dialogs",
            ClientDialogTests.ClientOf(host.Address, "client"),
            "/Parts?page=2",
            tab,
            IgnoreColour,
            Click("#create"),
            Click("#back"),
            Click("tr:first-child .edit"),
            Press("#Part_Name", "Escape"),
            Click("tr:first-child .edit"),
            Click("[type=submit]"),
            AwaitRefresh,
            Click("tr:first-child .delete"),
            Click(".htmx-dialog-close"),
            Click("tr:first-child .delete"),
            Click("[type=submit]"),
            Click("#create"),
            Click("[type=submit]")
        );

        agreement.AssertNoDifference();
    }
}
