using Microsoft.Playwright;

namespace HtmxTagHelpers.Tests;

/// <summary>A request reaches the sample at once. Its answer takes half a second, or waits for the test.</summary>
public sealed class SlowLine
{
    private static readonly TimeSpan Latency = TimeSpan.FromMilliseconds(500);
    private Held _next;

    public static async Task<SlowLine> For(Tab tab)
    {
        var line = new SlowLine();
        await tab.Route(url => !url.Contains("/_htmx/") && !url.Contains("/_content/"), line.Carry);
        return line;
    }

    /// <summary>Does something, and waits until the server has answered the request of htmx that follows.</summary>
    public async Task<Held> Hold(Func<Task> action)
    {
        var held = _next = new();
        await action();
        await held.Answered.Task.WaitAsync(TimeSpan.FromSeconds(15));
        return held;
    }

    private async Task Carry(IRoute route)
    {
        var held = route.Request.Headers.ContainsKey("hx-request") ? Interlocked.Exchange(ref _next, null) : null;
        try
        {
            var response = await route.FetchAsync();
            held?.Answered.SetResult();
            await (held?.Decided.Task ?? Task.Delay(Latency));
            await (held is { IsLost: true } ? route.AbortAsync() : route.FulfillAsync(new() { Response = response }));
        }
        catch (PlaywrightException error)
        {
            // If nobody waits for it, the test has ended while a refresh was on its way.
            held?.Answered.TrySetException(error);
        }
    }

    public sealed class Held
    {
        internal TaskCompletionSource Answered { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        internal TaskCompletionSource Decided { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        internal bool IsLost { get; private set; }

        public void Deliver() => Decided.SetResult();

        public void Lose()
        {
            IsLost = true;
            Decided.SetResult();
        }
    }
}
