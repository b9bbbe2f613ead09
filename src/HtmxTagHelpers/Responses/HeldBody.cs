using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace HtmxTagHelpers;

/// <summary>
/// Stands in for the response body. At the first write it asks whether to hold the body back, so that the response
/// can still be changed; otherwise all passes through, and streaming works as before.
/// </summary>
internal sealed class HeldBody : Stream
{
    private readonly HttpContext _http;
    private readonly IHttpResponseBodyFeature _original;
    private readonly Feature _feature;
    private readonly Func<bool> _shouldHold;
    private Stream? _target;

    private HeldBody(HttpContext http, Func<bool> shouldHold)
    {
        (_http, _shouldHold) = (http, shouldHold);
        _original = http.Feature<IHttpResponseBodyFeature>()!;
        _feature = new Feature(this);
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Whether nothing has gone to the client.</summary>
    public bool IsOpen => _target != _original.Stream && !_http.Response.HasStarted;

    public ReadOnlyMemory<byte> Bytes =>
        IsOpen && _target is MemoryStream held ? held.GetBuffer().AsMemory(0, (int)held.Length) : default;

    private Stream Target => _target ??= _shouldHold() ? new MemoryStream() : _original.Stream;

    public static async ValueTask<HeldBody> RunAsync(HttpContext http, RequestDelegate next, Func<bool> shouldHold)
    {
        var body = new HeldBody(http, shouldHold);
        http.SetFeature<IHttpResponseBodyFeature>(body._feature);
        try
        {
            await next(http);

            // The server flushes its own writer at the end, but it does not know ours.
            if (body._feature.HasWriter && body._feature.Writer.UnflushedBytes > 0)
            {
                await body._feature.Writer.FlushAsync();
            }

            return body;
        }
        finally
        {
            http.SetFeature(body._original);
        }
    }

    public string Text(Encoding encoding) => encoding.GetString(Bytes.Span);

    public override void Write(byte[] buffer, int offset, int count) => Target.Write(buffer, offset, count);

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Target.WriteAsync(buffer, offset, count, cancellationToken);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        Target.WriteAsync(buffer, cancellationToken);

    public override void Flush() => Target.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => Target.FlushAsync(cancellationToken);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private sealed class Feature(HeldBody body)
        : StreamResponseBodyFeature(body, body._original),
            IHttpResponseBodyFeature
    {
        public bool HasWriter { get; private set; }

        PipeWriter IHttpResponseBodyFeature.Writer
        {
            get
            {
                HasWriter = true;
                return Writer;
            }
        }

        // A handler may end the response and go on working.
        public override async Task CompleteAsync()
        {
            await base.CompleteAsync();
            if (!body.IsOpen)
            {
                await body._original.CompleteAsync();
            }
        }
    }
}
