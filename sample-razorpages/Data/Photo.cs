namespace Contacts;

public sealed class Photo
{
    public const int MaxBytes = 1024 * 1024;

    public Guid Id { get; set; }

    public int ContactId { get; set; }

    public byte[] Bytes { get; set; } = [];

    /// <summary>
    /// Read from the bytes, since the browser's word for it is only the file's name. Null for anything else.
    /// </summary>
    public string? MediaType =>
        Bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ => null,
        };

    public static async Task<Photo> ReadAsync(IFormFile file)
    {
        using var bytes = new MemoryStream();
        await file.CopyToAsync(bytes);
        return new() { Bytes = bytes.ToArray() };
    }
}
