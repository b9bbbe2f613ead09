using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.WebUtilities;

namespace HtmxTagHelpers.Testing;

/// <summary>A text, or a file. The text of a file is what a browser sends where no file can go.</summary>
internal sealed record FormValue(string Name, string Text, HtmxFile? File = null);

/// <summary>The browser's FormData.</summary>
internal sealed class FormValues : List<FormValue>
{
    public static FormValues InQueryOf(Uri url) => InQuery(url.Query);

    public static FormValues InQuery(string? query)
    {
        FormValues values = [];
        foreach (var pair in new QueryStringEnumerable(query))
        {
            values.Add(pair.DecodeName().ToString(), pair.DecodeValue().ToString());
        }

        return values;
    }

    public void Add(string name, string text) => Add(new(name, text));

    public string? Get(string name) => Find(value => value.Name == name)?.Text;

    public void Delete(string name) => RemoveAll(value => value.Name == name);

    /// <summary>Takes the place of the first value of that name, and removes the others.</summary>
    public void Set(string name, string text)
    {
        var first = FindIndex(value => value.Name == name);
        Delete(name);
        Insert(first < 0 ? Count : first, new(name, text));
    }

    /// <summary>Appends these values, in place of all that have one of their names.</summary>
    public void Override(FormValues others)
    {
        others.ForEach(other => Delete(other.Name));
        AddRange(others);
    }

    /// <summary>As a form and URLSearchParams write it.</summary>
    public Uri AsQueryOf(Uri url) => WithQuery(url, Encode().Replace("%20", "+").Replace("%2A", "*"));

    /// <summary>As htmx 2 writes it.</summary>
    public Uri AppendedTo(Uri url) =>
        Count == 0 ? url : WithQuery(url, url.Query == "" ? Encode() : $"{url.Query[1..]}&{Encode()}");

    public HttpContent ToContent(bool isMultipart)
    {
        if (!isMultipart)
        {
            return new StringContent(Encode(), new MediaTypeHeaderValue("application/x-www-form-urlencoded"));
        }

        // MultipartFormDataContent refuses empty file names and quotes, and encodes names as no browser does.
        var boundary = $"----FormBoundary{Guid.NewGuid():N}";
        using var body = new MemoryStream();
        ForEach(value => WritePart(body, boundary, value));
        body.Write(Encoding.UTF8.GetBytes($"--{boundary}--\r\n"));
        var content = new ByteArrayContent(body.ToArray());
        content.Headers.TryAddWithoutValidation("Content-Type", $"multipart/form-data; boundary={boundary}");
        return content;
    }

    public static string WithCrLf(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", "\r\n");

    private string Encode() =>
        string.Join(
            '&',
            this.Select(value => $"{Uri.EscapeDataString(value.Name)}={Uri.EscapeDataString(value.Text)}")
        );

    private static Uri WithQuery(Uri url, string query) =>
        new(url.GetLeftPart(UriPartial.Path) + (query.Length > 0 ? "?" : "") + query + url.Fragment);

    private static void WritePart(MemoryStream body, string boundary, FormValue value)
    {
        var head = $"--{boundary}\r\nContent-Disposition: form-data; name={Quoted(value.Name)}";
        if (value.File is { } file)
        {
            head += $"; filename={Quoted(file.Name)}\r\nContent-Type: {file.ContentType}";
        }

        body.Write(Encoding.UTF8.GetBytes(head + "\r\n\r\n"));
        body.Write(value.File is null ? Encoding.UTF8.GetBytes(WithCrLf(value.Text)) : value.File.Content.Span);
        body.Write("\r\n"u8);
    }

    private static string Quoted(string name) =>
        $"\"{name.Replace("\"", "%22").Replace("\r", "%0D").Replace("\n", "%0A")}\"";
}
