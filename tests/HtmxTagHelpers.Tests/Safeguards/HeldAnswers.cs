using System.Collections.Concurrent;

namespace HtmxTagHelpers.Tests;

/// <summary>A handler that does its work at once, and answers when the test says so.</summary>
internal sealed class HeldAnswers(Func<HttpContext, object> reply)
{
    private readonly ConcurrentDictionary<int, TaskCompletionSource> _gates = new();
    private int _count;
    private volatile bool _holds = true;

    public async Task<object> Reply(HttpContext http)
    {
        var answer = reply(http);
        var gate = Gate(Interlocked.Increment(ref _count));
        if (_holds)
        {
            await gate.Task.WaitAsync(TimeSpan.FromSeconds(30));
        }

        return answer;
    }

    public Task Arrival(int number = 1) => Tab.Eventually(() => _count >= number, $"request {number}");

    /// <param name="number">Counted from 1, in the order of arrival.</param>
    public async Task Release(int number = 1)
    {
        await Arrival(number);
        Gate(number).TrySetResult();
    }

    /// <summary>Also those to come.</summary>
    public void ReleaseAll()
    {
        _holds = false;
        foreach (var gate in _gates.Values)
        {
            gate.TrySetResult();
        }
    }

    private TaskCompletionSource Gate(int number) =>
        _gates.GetOrAdd(number, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}
