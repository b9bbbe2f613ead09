using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;

namespace HtmxTagHelpers;

/// <summary>Checks and prepares URLs that are given as text.</summary>
internal static class Urls
{
    public static bool HasOriginOf(Uri url, HttpRequest request) =>
        Uri.TryCreate($"{request.Scheme}://{request.Headers.Host}", UriKind.Absolute, out var own)
        && Uri.Compare(
            url,
            own,
            UriComponents.SchemeAndServer,
            UriFormat.UriEscaped,
            StringComparison.OrdinalIgnoreCase
        ) == 0;

    public static bool IsSameOrigin(string url, HttpRequest request)
    {
        var read = AsBrowserReads(url);
        var startsWithHost = read is ['/' or '\\', '/' or '\\', ..];
        if (SchemeOf(read) is null && !startsWithHost)
        {
            return true;
        }

        var absolute = read.StartsWith("//", StringComparison.Ordinal) ? $"{request.Scheme}:{read}" : read;
        return Uri.TryCreate(absolute, UriKind.Absolute, out var uri) && HasOriginOf(uri, request);
    }

    /// <summary>The path, query and fragment of an absolute URL of the request's origin; otherwise null.</summary>
    public static string? LocalForm(string? url, HttpRequest request) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri)
        && HasOriginOf(uri, request)
        && uri.PathAndQuery is not ['/', '/' or '\\', ..]
            ? uri.PathAndQuery + uri.Fragment
            : null;

    /// <summary>Resolves <c>~/</c>, refuses script, and gives ASCII that means the same to a browser.</summary>
    public static string ForBrowser(string url, HttpRequest request)
    {
        if (SchemeOf(AsBrowserReads(url)) is "js" or "javascript" or "vbscript" or "data")
        {
            throw new HtmxException(
                $"'{url}' is a script URL, which the browser or htmx would run. Give a path, or an http or https URL."
            );
        }

        if (url is ['~', '/', .. var path])
        {
            url = $"{request.PathBase.ToUriComponent()}/{path.TrimStart('/', '\\')}";
        }

        if (!url.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return url;
        }

        // A browser decodes an escaped host name too.
        var ascii = new StringBuilder();
        foreach (var octet in Encoding.UTF8.GetBytes(url.Trim(' ')))
        {
            if (octet is >= (byte)'!' and <= (byte)'~')
            {
                ascii.Append((char)octet);
            }
            else
            {
                ascii.Append(CultureInfo.InvariantCulture, $"%{octet:X2}");
            }
        }

        return ascii.ToString();
    }

    public static string RequireLocal(string url) =>
        RedirectHttpResult.IsLocalUrl(url)
            ? url
            : throw new HtmxException(
                $"'{url}' is no path of this site, so it could lead users elsewhere. "
                    + "Check it with Url.IsLocalUrl first, and fall back to a page of your own."
            );

    /// <summary>Where the value of an encoded key begins in the query; -1 if it is not there.</summary>
    public static int StartOfQueryValue(string url, string key)
    {
        var end = url.IndexOf('#') is >= 0 and var hash ? hash : url.Length;
        var separator = url.IndexOf('?', 0, end);
        while (separator >= 0)
        {
            var pair = url.AsSpan((separator + 1)..end);
            if (pair.StartsWith(key, StringComparison.OrdinalIgnoreCase) && pair[key.Length..].StartsWith('='))
            {
                return separator + key.Length + 2;
            }

            separator = url.IndexOf('&', separator + 1, end - separator - 1);
        }

        return -1;
    }

    // Browsers drop leading control characters and spaces, and tabs and line breaks anywhere.
    private static string AsBrowserReads(string url) =>
        !url.AsSpan().ContainsAnyInRange('\0', ' ')
            ? url
            : string.Concat(
                url.SkipWhile(letter => letter <= ' ').Where(letter => letter is not ('\t' or '\r' or '\n'))
            );

    private static string? SchemeOf(string url) =>
        url.IndexOf(':') is > 0 and var colon && Uri.CheckSchemeName(url[..colon])
            ? url[..colon].ToLowerInvariant()
            : null;
}
