using System.Net;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.Testing.Handlers;

namespace HtmxTagHelpers.Testing;

/// <summary>A visitor's cookies: those of the HttpClient's handler where that keeps some, and else our own.</summary>
internal sealed class Cookies
{
    private readonly CookieContainer _jar;
    private readonly bool _isKeptByHandler;

    public Cookies(HttpClient http)
    {
        // HttpClient does not give its handler back. With two jars, a cookie that the script removes would stay.
        var field = typeof(HttpMessageInvoker).GetField("_handler", BindingFlags.Instance | BindingFlags.NonPublic);
        var jar = JarOf(field?.GetValue(http) as HttpMessageHandler);
        _isKeptByHandler = jar is not null;
        _jar = jar ?? new(capacity: 3000, perDomainCapacity: 180, maxCookieSize: 4096);
    }

    /// <summary>As document.cookie has it.</summary>
    public string? Read(Uri page, string name) =>
        _jar.GetCookies(Trusted(page))[name] is { HttpOnly: false } cookie ? cookie.Value : null;

    public void Write(Uri page, string name, string value) => _jar.Add(Trusted(page), new Cookie(name, value, "/"));

    public void Remove(Uri page, string name) => _jar.GetCookies(Trusted(page))[name]?.Expired = true;

    /// <summary>Gives what puts the cookies back as they are now. A handler's jar takes whatever a response sets.</summary>
    public Action Keep()
    {
        var kept = _jar.GetAllCookies().Where(cookie => !cookie.Expired).ToList();
        return () =>
        {
            var now = _jar.GetAllCookies().ToList();
            now.Except(kept).ToList().ForEach(added => added.Expired = true);
            kept.Except(now).ToList().ForEach(_jar.Add);
        };
    }

    public void AddTo(HttpRequestMessage request)
    {
        if (!_isKeptByHandler && _jar.GetCookieHeader(Trusted(request.RequestUri!)) is { Length: > 0 } header)
        {
            request.Headers.TryAddWithoutValidation("Cookie", header);
        }
    }

    public void TakeFrom(HttpResponseMessage response, Uri url)
    {
        if (_isKeptByHandler || !response.Headers.TryGetValues("Set-Cookie", out var lines))
        {
            return;
        }

        foreach (var line in lines)
        {
            try
            {
                _jar.SetCookies(Trusted(url), line);
            }
            catch (CookieException)
            {
                // A browser, too, drops a cookie that is too long or is for another domain.
            }
        }
    }

    /// <summary>Browsers keep secure cookies for localhost over plain HTTP too.</summary>
    private static Uri Trusted(Uri url) => url.IsLoopback ? new UriBuilder(url) { Scheme = "https" }.Uri : url;

    private static CookieContainer? JarOf(HttpMessageHandler? handler) =>
        handler switch
        {
            CookieContainerHandler testing => testing.Container,
            HttpClientHandler { UseCookies: true } classic => classic.CookieContainer,
            SocketsHttpHandler { UseCookies: true } sockets => sockets.CookieContainer,
            DelegatingHandler outer => JarOf(outer.InnerHandler),
            _ => null,
        };
}
