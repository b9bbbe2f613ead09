namespace HtmxTagHelpers.Testing;

/// <summary>A file to upload, or one that was downloaded.</summary>
public sealed class HtmxFile(string name, ReadOnlyMemory<byte> content, string contentType = "application/octet-stream")
{
    /// <summary>Its name, with no folder.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>Its bytes.</summary>
    public ReadOnlyMemory<byte> Content { get; } = content;

    /// <summary>Its media type.</summary>
    public string ContentType { get; } = contentType ?? throw new ArgumentNullException(nameof(contentType));
}
