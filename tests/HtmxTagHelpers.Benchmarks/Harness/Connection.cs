using System.Net;
using System.Net.Sockets;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>A bare HTTP/1.1 client. It allocates nothing, so all memory that is counted is the server's.</summary>
internal sealed class Connection : IDisposable
{
    private readonly Socket _socket = new(SocketType.Stream, ProtocolType.Tcp)
    {
        NoDelay = true,
        ReceiveTimeout = 30_000,
    };
    private readonly byte[] _buffer = new byte[8 << 20];

    public Connection(Uri address)
    {
        Address = address;
        _socket.Connect(IPAddress.Loopback, address.Port);
    }

    public Uri Address { get; }

    public void Exchange(byte[] request)
    {
        _socket.Send(request);
        var length = 0;
        do
        {
            length += _socket.Receive(_buffer.AsSpan(length)) is > 0 and var read
                ? read
                : throw new IOException("The server closed the connection.");
        } while (!IsWhole(_buffer.AsSpan(0, length)));

        if (!_buffer.AsSpan().StartsWith("HTTP/1.1 200"u8))
        {
            throw new InvalidOperationException("The server did not answer with 200.");
        }
    }

    public void Dispose() => _socket.Dispose();

    private static bool IsWhole(ReadOnlySpan<byte> response)
    {
        var head = response.IndexOf("\r\n\r\n"u8);
        if (head < 0)
        {
            return false;
        }

        var name = "Content-Length: "u8;
        if (response[..head].IndexOf(name) is not (>= 0 and var start))
        {
            return response.EndsWith("\r\n0\r\n\r\n"u8);
        }

        var value = response[(start + name.Length)..];
        return response.Length == head + 4 + int.Parse(value[..value.IndexOf((byte)'\r')], null);
    }
}
