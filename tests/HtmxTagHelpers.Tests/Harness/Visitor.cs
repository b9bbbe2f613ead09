using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace HtmxTagHelpers.Tests;

/// <summary>An HTTP client with its own cookies, which follows no redirect.</summary>
public sealed class Visitor : IDisposable
{
    public const string Htmx = "HX-Request: true";
    private readonly HttpClient _client;

    public Visitor(Uri address, string scenario = "")
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.None,
        };
        handler.RequestHeaderEncodingSelector = (_, _) => System.Text.Encoding.Latin1;
        handler.CookieContainer.Add(address, new Cookie(Scenarios.Cookie, scenario));
        _client = new(handler) { BaseAddress = address };
    }

    public Task<Answer> Get(string url, params string[] headers) => Send("GET", url, headers);

    public Task<Answer> Post(string url, params (string Name, string Value)[] fields) =>
        Send(
            "POST",
            url,
            [],
            new FormUrlEncodedContent(fields.Select(field => KeyValuePair.Create(field.Name, field.Value)))
        );

    public Task<Answer> Send(string method, string url, params string[] headers) => Send(method, url, headers, null);

    public async Task<Answer> Send(string method, string url, string[] headers, HttpContent body)
    {
        using var request = new HttpRequestMessage(new(method), url) { Content = body };
        foreach (var header in headers.Select(line => line.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using var response = await _client.SendAsync(request);
        var all = response
            .Headers.NonValidated.Concat(response.Content.Headers.NonValidated)
            .ToDictionary(header => header.Key, header => header.Value.ToString(), StringComparer.OrdinalIgnoreCase);
        return new((int)response.StatusCode, await response.Content.ReadAsStringAsync(), all);
    }

    /// <summary>Gets a page that must render.</summary>
    public async Task<IDocument> Page(string url)
    {
        var answer = await Get(url);
        Assert.True(answer.Status == 200, $"{url} gave {answer.Status}: {answer.Body}");
        return answer.Document;
    }

    /// <summary>Gets a page that must throw, and gives the first line of the developer exception page.</summary>
    public async Task<string> Failure(string url, params string[] headers)
    {
        var answer = await Get(url, headers);
        Assert.True(answer.Status == 500, $"{url} gave {answer.Status}: {answer.Body}");
        return answer.Body.Split('\n')[0];
    }

    public void Dispose() => _client.Dispose();
}

public sealed record Answer(int Status, string Body, Dictionary<string, string> Headers)
{
    public IDocument Document => new HtmlParser().ParseDocument(Body);

    public string this[string header] => Headers.GetValueOrDefault(header);
}
