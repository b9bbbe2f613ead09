using System.Security.Cryptography;
using System.Text;
using CsCheck;
using Microsoft.AspNetCore.Mvc;
using static HtmxTagHelpers.Tests.Seeded;

namespace HtmxTagHelpers.Tests;

/// <summary>The same app without <c>AddHtmx()</c> is the oracle.</summary>
public class SameBodyTests
{
    private const string Production = "environment=Production";

    private static readonly string FilePath = Repository.PathOf("LICENSE");

    private static readonly Dictionary<string, Func<HttpResponse, byte[], Task>> Writes = new()
    {
        ["stream"] = (response, bytes) => response.Body.WriteAsync(bytes).AsTask(),
        ["array"] = (response, bytes) => response.Body.WriteAsync(bytes, 1, bytes.Length - 1),
        ["begin"] = (response, bytes) =>
            Task.Factory.FromAsync(response.Body.BeginWrite, response.Body.EndWrite, bytes, 0, bytes.Length, null),
        ["text"] = (response, bytes) => response.WriteAsync(Encoding.Latin1.GetString(bytes)),
        ["pipe"] = (response, bytes) => response.BodyWriter.WriteAsync(bytes).AsTask(),
        ["span"] = (response, bytes) => Advance(response, bytes).BodyWriter.FlushAsync().AsTask(),
        ["unflushed"] = (response, bytes) => Task.FromResult(Advance(response, bytes)),
        ["send file"] = (response, _) => response.SendFileAsync(FilePath, 3, 40),
        ["flush"] = (response, _) => response.Body.FlushAsync(),
        ["start"] = (response, _) => response.StartAsync(),
    };

    private static readonly Dictionary<string, Func<HttpResponse, Task>> Endings = new()
    {
        ["return"] = _ => Task.CompletedTask,
        ["complete"] = response => response.CompleteAsync(),
        ["complete pipe"] = response => response.BodyWriter.CompleteAsync().AsTask(),
    };

    private static readonly Dictionary<string, Func<byte[], string, object>> Files = new()
    {
        ["bytes"] = (bytes, type) => Results.File(bytes, type),
        ["named"] = (bytes, type) => Results.File(bytes, type, "a.txt"),
        ["ranges"] = (bytes, type) => Results.File(bytes, type, enableRangeProcessing: true),
        ["stream"] = (bytes, type) => Results.Stream(new MemoryStream(bytes), type),
        ["pushed"] = (bytes, _) => Results.Stream(body => body.WriteAsync(bytes).AsTask(), "text/plain"),
        ["physical"] = (_, type) => Results.File(FilePath, type, enableRangeProcessing: true),
        ["mvc bytes"] = (bytes, type) => new FileContentResult(bytes, type),
        ["mvc stream"] = (bytes, type) =>
            new FileStreamResult(new MemoryStream(bytes), type) { EnableRangeProcessing = true },
        ["mvc physical"] = (_, type) => new PhysicalFileResult(FilePath, type),
    };

    private static readonly Gen<byte[]> Bytes = OneOf(2, 100, 5000, 70_000)
        .SelectMany(length => Gen.Byte.Array[length]);

    private static readonly Gen<string> Url = OneOf("/reply", "/minimal/reply");

    private static readonly Gen<string> Accepted = OneOf("Accept-Encoding: identity", "Accept-Encoding: gzip");

    private static Site Without => Site.With("Site:AddHtmx=false", Production);

    private static Site WithErrors => Site.With("Htmx:Errors:Target=#errors", Production);

    [Fact]
    public async Task A_response_without_update_or_error_fragment_is_the_apps_own()
    {
        var cases = Gen.Select(
            Url,
            Accepted,
            OneOf(200, 200, 201, 302, 400, 409, 422, 500),
            OneOf(null, "text/html", "text/plain; charset=iso-8859-1", "text/event-stream", "application/json"),
            OneOf([.. Writes.Keys]).Array[0, 4],
            OneOf([.. Endings.Keys]),
            Bytes
        );

        var fragments = 0;
        foreach (var (url, accepted, status, type, writes, ending, bytes) in cases.Take(300))
        {
            var name = $"{url} {accepted} {status} {type} [{string.Join(", ", writes)}] {ending} {bytes.Length}";
            var handler = new Handler(async response =>
            {
                response.StatusCode = status;
                response.ContentType = type;
                foreach (var write in writes)
                {
                    await Writes[write](response, bytes);
                }

                await Endings[ending](response);
            });

            var expected = await Describe(Without, url, _ => handler, accepted);
            AssertSame(name, expected, await Describe(Site.With(Production), url, _ => handler, accepted));

            var withErrors = await Describe(WithErrors, url, _ => handler, accepted);
            var isData = type == "application/json";
            // Compression flushes a response that is completed.
            var isWritten = writes.Length > 0 || ending == "complete";
            if (status < 400 || (isWritten && !isData))
            {
                AssertSame(name, expected, withErrors);
            }
            else if (!writes.Contains("send file"))
            {
                Assert.True(withErrors.Contains("HX-Error"), $"{name}\n{withErrors}");
                fragments++;
            }
        }

        Assert.InRange(fragments, 20, 100);
    }

    [Fact]
    public async Task A_file_is_sent_as_it_is_although_an_update_waits()
    {
        var cases = Gen.Select(
            Url,
            OneOf([.. Files.Keys]),
            OneOf("text/html", "text/plain", "application/pdf"),
            OneOf("Accept-Encoding: gzip", "Accept: */*", "Range: bytes=0-1", "Range: bytes=900000-"),
            Bytes
        );

        foreach (var (url, file, type, header, bytes) in cases.Take(120))
        {
            var route = file.StartsWith("mvc", StringComparison.Ordinal) ? "/reply" : url;
            var expected = await Describe(
                Without,
                route,
                Replies.With(h => h.WithVary(), Files[file](bytes, type)),
                header
            );
            var actual = await Describe(
                WithErrors,
                route,
                Replies.With(h => h.WithVary().Remove("#a"), Files[file](bytes, type)),
                header
            );

            AssertSame($"{route} {file} {type} {header} {bytes.Length}", expected, actual);
        }
    }

    private static void AssertSame(string name, string expected, string actual) =>
        Assert.True(expected == actual, $"{name}\nwithout: {expected}\nwith:    {actual}");

    private static HttpResponse Advance(HttpResponse response, byte[] bytes)
    {
        System.Buffers.BuffersExtensions.Write(response.BodyWriter, bytes);
        return response;
    }

    /// <summary>The status, the headers and a hash of the bytes.</summary>
    private static async Task<string> Describe(Site site, string url, Func<HttpContext, object> reply, string header)
    {
        var scenario = site.Services.GetRequiredService<Scenarios>().Add(new() { Reply = reply });
        using var client = new HttpClient(new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false });
        foreach (var line in new[] { header, Visitor.Htmx, $"Cookie: {Scenarios.Cookie}={scenario}" })
        {
            var parts = line.Split(": ");
            client.DefaultRequestHeaders.Add(parts[0], parts[1]);
        }

        using var response = await client.GetAsync(new Uri(site.Address, url));
        var headers = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .Where(entry => entry.Key != "Date")
            .Select(entry => $"{entry.Key}: {entry.Value}")
            .Order(StringComparer.Ordinal);
        var body = await response.Content.ReadAsByteArrayAsync();
        return $"{(int)response.StatusCode} {string.Join("; ", headers)} {body.Length} {Convert.ToHexString(SHA256.HashData(body))[..8]}";
    }
}
