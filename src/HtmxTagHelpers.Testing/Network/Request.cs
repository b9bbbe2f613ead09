namespace HtmxTagHelpers.Testing;

/// <summary>A request, in the form in which a redirect can pass it on.</summary>
internal sealed class Request(string method, Uri url)
{
    /// <summary>In upper case.</summary>
    public string Method { get; set; } = method;

    public Uri Url { get; set; } = url;

    public Dictionary<string, string> Headers { get; init; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The body; null where the values are in the URL.</summary>
    public FormValues? Form { get; set; }

    public bool IsMultipart { get; set; }

    /// <summary>Whether the cookies that its response sets are thrown away.</summary>
    public bool LeavesNoTrace { get; set; }

    /// <summary>The download attribute of the link that asks.</summary>
    public string? SavesAs { get; init; }

    /// <summary>The name that our script gives its document; null for a request of the browser's own.</summary>
    public string? Tab { get; set; }

    public override string ToString() => $"{Method} {Url.PathAndQuery}";

    public HttpRequestMessage ToMessage()
    {
        var message = new HttpRequestMessage(new(Method), Url.GetLeftPart(UriPartial.Query))
        {
            Content = Form?.ToContent(IsMultipart),
        };
        foreach (var (name, value) in Headers)
        {
            if (!message.Headers.TryAddWithoutValidation(name, value) && message.Content is { } content)
            {
                content.Headers.Remove(name);
                content.Headers.TryAddWithoutValidation(name, value);
            }
        }

        return message;
    }

    /// <summary>The request that a browser sends next, by the rules of the Fetch standard.</summary>
    public Request Redirected(int status, Uri location)
    {
        var becomesGet = status == 303 || (status is 301 or 302 && Method == "POST");
        return new(becomesGet ? "GET" : Method, location)
        {
            Headers = Headers,
            Form = becomesGet ? null : Form,
            IsMultipart = IsMultipart,
            LeavesNoTrace = LeavesNoTrace,
        };
    }
}
