namespace HtmxTagHelpers.Testing;

/// <summary>Finds what is broken on a page, without changing it.</summary>
internal sealed class PageCheck(LoadedPage page)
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
            else if (
                element.LocalName == "a"
                && element.GetAttribute("href") is [not '#', ..] href
                && page.IsLocal(href)
            )
            {
                await GetAsync(
                    element,
                    new(new("GET", page.Resolve(href)) { Headers = { ["Accept"] = "text/html" } }, null, page.Body),
                    isHtmx: false
                );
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
                && Selectors.All(element, stated.Value).Count == 0
                && stated.Value != "inherit"
            )
            {
                _problems.Add($"hx-{name} '{stated.Value}' of {element.StartTag()} matches nothing.");
            }
        }

        var exchange = page.Requests.ExchangeFor(element, intent);
        if (
            intent.Method == "GET"
            && page.IsLocal(intent.Url)
            && await GetAsync(element, page.Requests.Build(exchange, validates: false), isHtmx: true)
                is { IsDocument: true } response
        )
        {
            var landing = page.Dialect.Plan(exchange, response);
            if (
                landing is { Target: not IHtmlBodyElement, Select: null, Swap.ShowsNothing: false }
                && response["HX-Redirect"] is null
            )
            {
                _problems.Add(
                    $"GET {response.Url.PathAndQuery} of {element.StartTag()} answers a part with a whole page."
                );
            }
        }
    }

    /// <summary>Null where it fails.</summary>
    private async Task<Response?> GetAsync(IElement element, Departure departure, bool isHtmx)
    {
        var request = departure.Request;
        request.LeavesNoTrace = true;
        var key = $"{request} {string.Join('\n', request.Headers)}";
        if (!_answers.TryGetValue(key, out var answer))
        {
            _answers[key] = answer = isHtmx ? page.Requests.SendAsync(departure) : page.Connection.SendAsync(request);
        }

        try
        {
            var response = await answer;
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
}
