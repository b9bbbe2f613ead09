using System.Text;
using AngleSharp.Html.Parser;

namespace HtmxTagHelpers.Benchmarks;

/// <summary>One GET, ready to be sent again and again.</summary>
internal sealed class Request(Connection connection, string url, bool fromHtmx)
{
    private readonly byte[] _bytes = Encoding.ASCII.GetBytes(
        $"GET {url} HTTP/1.1\r\nHost: localhost\r\n{(fromHtmx ? "HX-Request: true\r\n" : "")}\r\n"
    );

    public void Send() => connection.Exchange(_bytes);

    /// <summary>Throws unless the response has exactly these URLs, so that no contender wins by doing less.</summary>
    public Request Giving(IEnumerable<string> urls)
    {
        var found = new HtmlParser()
            .ParseDocument(Body())
            .QuerySelectorAll("button, a")
            .Select(element =>
                element.GetAttribute("hx-get")
                ?? element.GetAttribute("hx-post")
                ?? element.GetAttribute("hx-delete")
                ?? element.GetAttribute("href")
            )
            .ToList();
        return found.SequenceEqual(urls)
            ? this
            : throw new InvalidOperationException(
                $"{url} gave other URLs than expected, beginning with '{found.FirstOrDefault()}'."
            );
    }

    /// <summary>Throws unless the response has the text that often.</summary>
    public Request Holding(string text, int times)
    {
        var found = Body().AsSpan().Count(text);
        return found == times ? this : throw new InvalidOperationException($"{url} has '{text}' {found} times.");
    }

    private string Body()
    {
        using var client = new HttpClient { BaseAddress = connection.Address };
        if (fromHtmx)
        {
            client.DefaultRequestHeaders.Add("HX-Request", "true");
        }

        return client.GetStringAsync(url).GetAwaiter().GetResult();
    }
}
