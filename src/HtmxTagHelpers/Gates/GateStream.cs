using System.Buffers;

namespace HtmxTagHelpers;

/// <summary>A <see cref="BodyGate"/> as <c>Response.Body</c>.</summary>
internal sealed class GateStream(BodyGate gate) : Stream
{
    public override bool CanWrite => true;

    // Middleware that logs responses puts a MemoryStream here, and code may count on it.
    public override bool CanRead => !gate.IsHolding && Original.CanRead;

    public override bool CanSeek => !gate.IsHolding && Original.CanSeek;

    public override long Length => Original.Length;

    public override long Position
    {
        get => Original.Position;
        set => Original.Position = value;
    }

    private Stream Original => gate.Original.Stream;

    public override int Read(byte[] buffer, int offset, int count) => Original.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) => Original.Seek(offset, origin);

    public override void SetLength(long value) => Original.SetLength(value);

    public override void Write(byte[] buffer, int offset, int count)
    {
        var held = gate.BufferFor(FirstWrite.Stream);
        if (held is not null && !gate.WouldOverflow(count))
        {
            held.Write(buffer.AsSpan(offset, count));
            return;
        }

        if (held is not null)
        {
            Original.Write(gate.Open().Span);
        }

        Original.Write(buffer, offset, count);
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (gate.BufferFor(FirstWrite.Stream) is not { } held)
        {
            return Original.WriteAsync(buffer, cancellationToken);
        }

        if (gate.WouldOverflow(buffer.Length))
        {
            return OverflowAsync(buffer, cancellationToken);
        }

        // A writer may rely on this to stop when the client has gone.
        cancellationToken.ThrowIfCancellationRequested();
        held.Write(buffer.Span);
        return default;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override IAsyncResult BeginWrite(
        byte[] buffer,
        int offset,
        int count,
        AsyncCallback? callback,
        object? state
    ) => TaskToAsyncResult.Begin(WriteAsync(buffer, offset, count), callback, state);

    public override void EndWrite(IAsyncResult asyncResult) => TaskToAsyncResult.End(asyncResult);

    public override void Flush()
    {
        if (gate.BufferFor(FirstWrite.Text) is null)
        {
            Original.Flush();
        }
    }

    public override Task FlushAsync(CancellationToken cancellationToken) =>
        gate.BufferFor(FirstWrite.Text) is null ? Original.FlushAsync(cancellationToken) : Task.CompletedTask;

    private async ValueTask OverflowAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellation)
    {
        await Original.WriteAsync(gate.Open(), cancellation);
        await Original.WriteAsync(buffer, cancellation);
    }
}
