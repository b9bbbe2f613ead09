using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Finds what is broken on a page, without changing it.</summary>
internal sealed partial class PageCheck(LoadedPage page)
{
    private readonly List<string> _problems = [];
    private readonly Dictionary<string, Task<Response>> _answers = [];

    public async Task RunAsync()
    {
        var elements = page.Document.All.ToList();
        foreach (
            var same in elements.Where(element => !string.IsNullOrEmpty(element.Id)).GroupBy(element => element.Id)
        )
        {
            if (same.Count() > 1)
            {
                _problems.Add($"The id '{same.Key}' is used {same.Count()} times, first by {same.First().StartTag()}.");
            }
        }

        foreach (var element in elements)
        {
            await CheckAsync(element);
        }

        if (_problems.Distinct().ToList() is [_, ..] problems)
        {
            throw new HtmxTestException(
                $"The page {page.Url.PathAndQuery} is broken:\n- {string.Join("\n- ", problems)}"
            );
        }
    }

    private async Task CheckAsync(IElement element)
    {
        try
        {
            if (page.Dialect.IntentOf(element, page) is { } intent)
            {
                await CheckAsync(element, intent);
            }
            else
            {
                await CheckPlainAsync(element);
            }
        }
        catch (HtmxTestException error)
        {
            // A request that only a script can make is unknown, and not broken.
            if (!error.NeedsScript)
            {
                _problems.Add(error.Message.Split('\n')[0]);
            }
        }
    }

    private async Task CheckPlainAsync(IElement element)
    {
        var url = element.GetAttribute(element.LocalName is "a" or "link" ? "href" : "src");
        var isFile = element.Matches("script,img,link[rel~=stylesheet]");
        if (element.Matches("form[method=post i]"))
        {
            await CheckRouteAsync(element, new("POST", page.Resolve(element.GetAttribute("action") ?? "")));
        }
        else if ((isFile || element.LocalName == "a") && url is [not '#', ..] && MayGet(element, url))
        {
            var request = new Request("GET", page.Resolve(url))
            {
                Headers = { ["Accept"] = isFile ? "*/*" : "text/html" },
            };
            if (await GetAsync(element, new(request, null, page.Body), isHtmx: false) is { IsDocument: true } && isFile)
            {
                _problems.Add($"{request} of {element.StartTag()} answers with a page, not a file.");
            }
        }
    }

    private async Task CheckAsync(IElement element, Intent intent)
    {
        if (page.Version is null)
        {
            _problems.Add("It has htmx attributes, but loads no htmx. Add <htmx-scripts /> to the layout.");
            return;
        }

        foreach (var name in (string[])["include", "indicator"])
        {
            if (
                page.Dialect.Find(element, name) is { Value.Length: > 0 } stated
                && Selectors.All(element, State().Replace(stated.Value, ":is(*)")).Count == 0
                && stated.Value != "inherit"
            )
            {
                _problems.Add($"hx-{name} '{stated.Value}' of {element.StartTag()} matches nothing.");
            }
        }

        var exchange = page.Requests.ExchangeFor(element, intent);
        if (intent.Method != "GET")
        {
            await CheckRouteAsync(element, page.Requests.Build(exchange, validates: false).Request);
        }
        else if (
            MayGet(element, intent.Url)
            && await GetAsync(element, page.Requests.Build(exchange, validates: false), isHtmx: true) is { } response
            && response is { LeavesPage: false, IsStream: false, Download: null }
            && page.Dialect.Plan(exchange, response) is { ShouldSwap: true, Swap.ShowsNothing: false } placement
        )
        {
            CheckPlacement(element, response, placement);
        }
    }

    private void CheckPlacement(IElement element, Response response, Placement placement)
    {
        var request = $"GET {response.Url.PathAndQuery} of {element.StartTag()}";
        if (response.IsDocument && placement is { Target: not IHtmlBodyElement, Select: null })
        {
            _problems.Add($"{request} answers a part with a whole page.");
        }
        else if (placement.Select is { } select && new ResponseBody(response.Text, page.Dialect).Content(select) is [])
        {
            _problems.Add($"hx-select '{select}' matches nothing in the answer to {request}.");
        }
    }

    private async Task CheckRouteAsync(IElement element, Request request)
    {
        if (!page.Connection.IsOwn(request.Url) || page.Connection.Routes is not { } routes)
        {
            return;
        }

        var refusal = await routes.RefusalOf(request);
        if (refusal is 404 && MayGet(element, request.Url.AbsoluteUri))
        {
            // Middleware may answer at an address that has no route.
            var probe = await SendAsync(new(new("GET", request.Url), null, element), isHtmx: false);
            refusal = probe.Status == 404 ? refusal : null;
        }

        if (refusal is not null)
        {
            _problems.Add($"{request} of {element.StartTag()} has no handler.");
        }
    }

    /// <summary>Cookies can be put back, but a session that the server has ended cannot.</summary>
    private bool MayGet(IElement element, string url) =>
        page.IsLocal(url)
        && !SignOut().IsMatch(page.Resolve(url).PathAndQuery)
        && !(element.LocalName is "a" or "button" && SignOut().IsMatch(element.TextContent));

    /// <summary>Null where it fails.</summary>
    private async Task<Response?> GetAsync(IElement element, Departure departure, bool isHtmx)
    {
        var request = departure.Request;
        try
        {
            var response = await SendAsync(departure, isHtmx);
            if (response.Status < 400)
            {
                return response;
            }

            _problems.Add($"{request} of {element.StartTag()} gives status {response.Status}.");
        }
        catch (Exception error) when (error is not HtmxTestException)
        {
            _problems.Add($"{request} of {element.StartTag()} throws {error.GetType().Name}: {error.Message}");
        }

        return null;
    }

    private async Task<Response> SendAsync(Departure departure, bool isHtmx)
    {
        var request = departure.Request;
        request.LeavesNoTrace = true;
        var restoreCookies = page.Connection.Cookies.Keep();
        var key = $"{request} {string.Join('\n', request.Headers)}";
        if (!_answers.TryGetValue(key, out var answer))
        {
            _answers[key] = answer = isHtmx ? page.Requests.SendAsync(departure) : page.Connection.SendAsync(request);
        }

        try
        {
            return await answer;
        }
        finally
        {
            restoreCookies();
        }
    }

    /// <summary>What the user has yet to bring about, as in [name=id]:checked.</summary>
    [GeneratedRegex(
        @":not\(:(?:checked|disabled|placeholder-shown)\)|:(?:checked|focus(?:-\w+)?|hover|(?:in)?valid|enabled|disabled)\b"
    )]
    private static partial Regex State();

    [GeneratedRegex(@"(?:\b|(?<=_))(?:log|sign)[-_ ]?(?:out|off)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex SignOut();
}
