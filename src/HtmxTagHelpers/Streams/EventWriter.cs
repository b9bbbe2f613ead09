using System.Net.ServerSentEvents;

namespace HtmxTagHelpers;

/// <summary>Writes server-sent events, one writer at a time. Each waits for the connection, so nothing queues.</summary>
internal sealed class EventWriter(Stream body, CancellationToken aborted) : IAsyncDisposable
{
    // Proxies commonly close a connection that has been silent for 30 or 60 seconds.
    private static readonly TimeSpan CommentInterval = TimeSpan.FromSeconds(15);
    private static readonly byte[] Comment = ":\n\n"u8.ToArray();

    private readonly SemaphoreSlim _turn = new(1);
    private bool _isClosed;

    public bool IsOver => _isClosed || aborted.IsCancellationRequested;

    /// <summary>Composes in its turn too, because views share the request's services.</summary>
    public Task WriteAsync(Func<Task<List<SseItem<string>>>> compose) =>
        InTurnAsync(async () =>
        {
            using var bytes = new MemoryStream();
            await SseFormatter.WriteAsync((await compose()).ToAsyncEnumerable(), bytes, aborted);
            await SendAsync(bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
        });

    public Task WriteAsync(SseItem<string> item) => WriteAsync(() => Task.FromResult<List<SseItem<string>>>([item]));

    /// <summary>Writes a comment now and at intervals, until <paramref name="stop"/>.</summary>
    public async Task KeepOpenAsync(TimeProvider time, CancellationToken stop)
    {
        using var timer = new PeriodicTimer(CommentInterval, time);
        try
        {
            do
            {
                await InTurnAsync(() => SendAsync(Comment));
            } while (await timer.WaitForNextTickAsync(stop));
        }
        catch (Exception error) when (error is OperationCanceledException or IOException)
        {
            // The stream has ended, or its handler learns of the lost client through its own token.
        }
    }

    /// <summary>Waits for a write that is under way, and refuses all others: the server reuses the request.</summary>
    public async ValueTask DisposeAsync()
    {
        await _turn.WaitAsync(CancellationToken.None);
        _isClosed = true;
        _turn.Release();
    }

    private async Task InTurnAsync(Func<Task> write)
    {
        await _turn.WaitAsync(CancellationToken.None);
        try
        {
            if (_isClosed)
            {
                throw new HtmxException("The stream has ended with its handler. Await each SendAsync in the handler.");
            }

            aborted.ThrowIfCancellationRequested();
            await write();
        }
        finally
        {
            _turn.Release();
        }
    }

    private async Task SendAsync(ReadOnlyMemory<byte> bytes)
    {
        await body.WriteAsync(bytes, aborted);
        await body.FlushAsync(aborted);
    }
}
