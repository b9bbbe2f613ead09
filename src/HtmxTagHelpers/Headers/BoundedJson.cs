using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;

namespace HtmxTagHelpers;

/// <summary>Serializes a payload, and stops as soon as it cannot fit into a header, as with an endless sequence.</summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The writer holds only this buffer, and lives as long as its thread."
)]
internal sealed class BoundedJson : IBufferWriter<byte>
{
    [ThreadStatic]
    private static BoundedJson? _spare;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly Utf8JsonWriter _writer;

    private BoundedJson() => _writer = new(this);

    public static string Serialize(object value, JsonSerializerOptions options)
    {
        // Taken away while in use: a getter of the payload may fire an event of its own.
        var json = _spare ?? new();
        _spare = null;
        json._bytes.ResetWrittenCount();
        JsonSerializer.Serialize(json._writer, value, options);
        json._writer.Reset();
        _spare = json;
        return Encoding.UTF8.GetString(json._bytes.WrittenSpan);
    }

    public void Advance(int count)
    {
        _bytes.Advance(count);
        if (_bytes.WrittenCount > Limits.HeaderBytes)
        {
            throw TooLarge();
        }
    }

    public Memory<byte> GetMemory(int sizeHint = 0) => _bytes.GetMemory(Checked(sizeHint));

    public Span<byte> GetSpan(int sizeHint = 0) => _bytes.GetSpan(Checked(sizeHint));

    // The writer asks for room for a whole text at once, and for several times as much as it then takes.
    private static int Checked(int sizeHint) => sizeHint > 32 * Limits.HeaderBytes ? throw TooLarge() : sizeHint;

    public static HtmxException TooLarge() =>
        new(
            $"The payload of an event is too large or has no end, and the limit is {Limits.HeaderBytes} bytes. "
                + "Send an id, and let the page ask for the rest."
        );
}
