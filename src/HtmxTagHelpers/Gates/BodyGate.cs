using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>How a body begins.</summary>
internal enum FirstWrite
{
    /// <summary>A start, a flush or the pipe, as in <c>Response.WriteAsync(text)</c>.</summary>
    Text,
    Stream,
    File,
}

/// <summary>
/// Stands in for the response's body. At the first write it either holds the body back, so that the response can
/// still be changed, or opens: then every call goes to the original as it came.
/// </summary>
internal abstract class BodyGate(HttpContext http) : IHttpResponseBodyFeature
{
    private ArrayBufferWriter<byte>? _held;
    private int _capacity;
    private bool _isFinished;

    public IHttpResponseBodyFeature Original { get; } = http.Feature<IHttpResponseBodyFeature>()!;

    public Stream Stream => field ??= new GateStream(this);

    public PipeWriter Writer => field ??= new GateWriter(this);

    /// <summary>Whether the original has been written to, or started.</summary>
    public bool IsOpen { get; private set; }

    public bool IsInstalled { get; private set; }

    public bool IsHolding => _held is not null;

    public bool HasBody => IsOpen || !Held.IsEmpty;

    protected HttpContext Http => http;

    protected ReadOnlyMemory<byte> Held => _held?.WrittenMemory ?? default;

    public void Install()
    {
        http.SetFeature<IHttpResponseBodyFeature>(this);
        IsInstalled = true;
    }

    public void Uninstall()
    {
        http.SetFeature(Original);
        IsInstalled = false;
    }

    /// <summary>Where to write: the buffer that holds the body, or null for the original.</summary>
    public ArrayBufferWriter<byte>? BufferFor(FirstWrite write)
    {
        if (!IsOpen && !IsHolding)
        {
            _capacity = CapacityFor(write);
            IsOpen = _capacity == 0;
            _held = IsOpen ? null : new();
        }

        return _held;
    }

    public bool WouldOverflow(int bytes) => IsHolding && (long)Held.Length + bytes > _capacity;

    /// <summary>Opens the gate, and gives what it has held.</summary>
    public ReadOnlyMemory<byte> Open()
    {
        var held = Held;
        _held = null;
        IsOpen = true;
        return held;
    }

    /// <summary>Sends what is held as it is.</summary>
    public ValueTask ReleaseAsync(CancellationToken cancellation = default) =>
        Held.IsEmpty ? default : Original.Stream.WriteAsync(Open(), cancellation);

    /// <summary>Ends the gate's work, once: when the code inside it returns, or completes the response early.</summary>
    public ValueTask FinishAsync()
    {
        if (_isFinished)
        {
            return default;
        }

        _isFinished = true;
        return SendAsync();
    }

    public void DisableBuffering() => Original.DisableBuffering();

    public Task StartAsync(CancellationToken cancellationToken = default) =>
        BufferFor(FirstWrite.Text) is null ? Original.StartAsync(cancellationToken) : Task.CompletedTask;

    public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) =>
        BufferFor(FirstWrite.File) is null
            ? Original.SendFileAsync(path, offset, count, cancellationToken)
            : SendFileFallback.SendFileAsync(Stream, path, offset, count, cancellationToken);

    public async Task CompleteAsync()
    {
        await FinishAsync();
        Open();
        await Original.CompleteAsync();
    }

    /// <summary>How many bytes to hold back at most; 0 opens the gate.</summary>
    protected abstract int CapacityFor(FirstWrite write);

    /// <summary>Sends what is held, or something else in its place.</summary>
    protected abstract ValueTask SendAsync();
}
