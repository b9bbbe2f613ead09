namespace HtmxTagHelpers.Testing;

/// <summary>What a tab has yet to do. One thing runs at a time, and delays only decide the order.</summary>
internal sealed class Agenda
{
    private const int LongestChain = 50;
    private const int MostSteps = 2000;

    private readonly List<Step> _steps = [];
    private Step? _running;

    /// <summary>Whether the running step follows from a delayed load trigger.</summary>
    public bool IsAfterDelayedLoad => _running?.IsAfterDelayedLoad == true;

    /// <param name="name">What an error calls it.</param>
    /// <param name="run">The work.</param>
    /// <param name="delay">In milliseconds, from now.</param>
    /// <param name="key">A waiting step with the same key is dropped.</param>
    /// <param name="isDelayedLoad">Whether it is a load trigger with a delay.</param>
    public void Add(string name, Func<Task> run, double delay = 0, object? key = null, bool isDelayedLoad = false)
    {
        _steps.RemoveAll(step => key is not null && step.Key == key);
        var time = (_running?.Time ?? 0) + delay;
        var step = new Step(
            name,
            run,
            time,
            key,
            [.. _running?.Causes ?? [], name],
            isDelayedLoad || IsAfterDelayedLoad
        );
        _steps.Insert(_steps.FindLastIndex(earlier => earlier.Time <= time) + 1, step);
    }

    public void Clear() => _steps.Clear();

    public async Task RunAsync(Action first)
    {
        try
        {
            first();
            for (var count = 0; _steps.Count > 0; count++)
            {
                _running = _steps[0];
                _steps.RemoveAt(0);
                if (_running.Causes.Length > LongestChain || count > MostSteps)
                {
                    var loop = string.Join("\nthen ", _running.Causes.TakeLast(4));
                    throw new HtmxTestException($"The page's triggers cause each other without end:\n{loop}");
                }

                await _running.Run();
            }
        }
        finally
        {
            _running = null;
            Clear();
        }
    }

    private sealed record Step(
        string Name,
        Func<Task> Run,
        double Time,
        object? Key,
        string[] Causes,
        bool IsAfterDelayedLoad
    );
}
