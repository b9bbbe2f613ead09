using System.Buffers;
using System.IO.Pipelines;

namespace HtmxTagHelpers;

/// <summary>A <see cref="BodyGate"/> as <c>Response.BodyWriter</c>.</summary>
internal sealed class GateWriter(BodyGate gate) : PipeWriter
{
    private long _heldSinceFlush;

    public override bool CanGetUnflushedBytes => !gate.IsOpen || Original.CanGetUnflushedBytes;

    public override long UnflushedBytes => gate.IsOpen ? Original.UnflushedBytes : _heldSinceFlush;

    private PipeWriter Original => gate.Original.Writer;

    private IBufferWriter<byte> Target => (IBufferWriter<byte>?)gate.BufferFor(FirstWrite.Text) ?? Original;

    public override Memory<byte> GetMemory(int sizeHint = 0) => Target.GetMemory(sizeHint);

    public override Span<byte> GetSpan(int sizeHint = 0) => Target.GetSpan(sizeHint);

    public override void Advance(int bytes)
    {
        Target.Advance(bytes);
        _heldSinceFlush += bytes;
    }

    public override ValueTask<FlushResult> WriteAsync(
        ReadOnlyMemory<byte> source,
        CancellationToken cancellationToken = default
    ) =>
        gate.BufferFor(FirstWrite.Text) is null
            ? Original.WriteAsync(source, cancellationToken)
            : HoldAsync(source, cancellationToken);

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) =>
        gate.BufferFor(FirstWrite.Text) is null
            ? Original.FlushAsync(cancellationToken)
            : HoldAsync(ReadOnlyMemory<byte>.Empty, cancellationToken);

    public override void CancelPendingFlush() => Original.CancelPendingFlush();

    // What is held goes out when the handler returns, because it cannot be sent from here without blocking.
    public override void Complete(Exception? exception = null)
    {
        if (gate.BufferFor(FirstWrite.Text) is null || exception is not null)
        {
            gate.Open();
            Original.Complete(exception);
        }
    }

    public override async ValueTask CompleteAsync(Exception? exception = null)
    {
        if (exception is null)
        {
            await gate.FinishAsync();
        }

        gate.Open();
        await Original.CompleteAsync(exception);
    }

    // The stream knows what to do when the gate overflows.
    private async ValueTask<FlushResult> HoldAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        _heldSinceFlush = 0;
        await gate.Stream.WriteAsync(bytes, cancellation);
        return default;
    }
}
