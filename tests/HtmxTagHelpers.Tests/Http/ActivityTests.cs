using System.Collections.Concurrent;
using System.Diagnostics;

namespace HtmxTagHelpers.Tests;

public class ActivityTests
{
    [Theory]
    [InlineData("HX-Target: rows", "HX-Trigger: LONG", true)]
    [InlineData("HX-Target: tbody#rows", "HX-Source: button#LONG", true)]
    [InlineData("HX-Target: rows", "HX-Trigger: LONG", false)]
    public async Task The_activity_gets_the_handler_and_the_ids_cut_to_length(string target, string trigger, bool isOn)
    {
        await using var site = new Site([$"Htmx:Telemetry={isOn}"]);
        var (source, stopped) = (site.Services.GetRequiredService<ActivitySource>(), new ConcurrentQueue<Activity>());
        using var listener = new ActivityListener
        {
            ShouldListenTo = candidate => candidate == source,
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = stopped.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);

        using var visitor = site.Visit();
        var answer = await visitor.Get(
            "/Orders/Edit/1/row",
            Visitor.Htmx,
            target,
            trigger.Replace("LONG", new string('a', 500))
        );
        await Tab.Eventually(() => !stopped.IsEmpty, "an activity");

        string[] names = ["handler", "target", "trigger"];
        string[] expected = isOn ? ["Row", "rows", new string('a', 100)] : [null, null, null];
        Assert.Equal(expected, names.Select(name => stopped.First().GetTagItem($"htmx.request.{name}")));
        Assert.Null(answer["Vary"]);
    }
}
