namespace HtmxTagHelpers;

/// <summary>The few words that the library shows to users.</summary>
/// <remarks>Each text is also its key for the app's <c>IStringLocalizer</c>. One that is null or empty stands for its default.</remarks>
public sealed class HtmxTextOptions
{
    internal HtmxTextOptions() { }

    /// <summary>The confirming button of the styled dialog.</summary>
    public string Confirm
    {
        get => OrDefault(field, "OK");
        set;
    } = "";

    /// <summary>The cancelling button of the styled dialog.</summary>
    public string Cancel
    {
        get => OrDefault(field, "Cancel");
        set;
    } = "";

    /// <summary>The accessible name of a toast's closing button.</summary>
    public string Dismiss
    {
        get => OrDefault(field, "Dismiss");
        set;
    } = "";

    /// <summary>What the error target shows when the server cannot be reached.</summary>
    public string NetworkError
    {
        get => OrDefault(field, "The server could not be reached. Please try again.");
        set;
    } = "";

    /// <summary>What <c>hx-upload-limit</c> shows at the field: <c>{0}</c> is the file's name, and <c>{1}</c> the limit.</summary>
    public string FileTooLarge
    {
        get => OrDefault(field, "{0} is too large. The limit is {1}.");
        set;
    } = "";

    internal Type? Resource { get; private set; }

    /// <summary>Translates with <c>IStringLocalizer&lt;TResource&gt;</c>, instead of the app's resource named HtmxTagHelpers.</summary>
    public void LocalizeWith<TResource>() => Resource = typeof(TResource);

    private static string OrDefault(string? text, string english) => string.IsNullOrWhiteSpace(text) ? english : text;
}
