namespace HtmxTagHelpers;

public sealed partial class HtmxAttributes
{
    /// <summary>
    /// Moves a <c>progress</c> element as the request's bytes leave. Unless the element states an encoding, it is
    /// <c>multipart/form-data</c>.
    /// </summary>
    public HtmxAttributes UploadProgress(string selector) =>
        Then(HxSelector.Checked(selector), element => Uploads.WriteProgress(element, selector, isKnownForm: false));

    /// <summary>
    /// For a file input: refuses larger files before anything is sent. It is a courtesy; the server's limit protects.
    /// </summary>
    /// <param name="size">In bytes, KB, MB or GB, such as <c>2MB</c>. A KB has 1,024 bytes.</param>
    public HtmxAttributes UploadLimit(string size)
    {
        ArgumentNullException.ThrowIfNull(size);
        var limit = FileSize.Parse(size) ?? throw new ArgumentException(FileSize.WhyNot(size), nameof(size));
        return Then(element => Uploads.WriteLimit(element, limit));
    }
}
