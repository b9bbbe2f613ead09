namespace HtmxTagHelpers.Tests;

/// <summary>Waits for background answers that may change nothing, so that the page gives no sign of them.</summary>
internal static class BackgroundRequests
{
    /// <summary>Makes an element with the trigger htmx-publish ask, and waits until that is over.</summary>
    public static async Task PollOnce(this Tab tab, string selector)
    {
        var next = tab.Requests.Length + 1;
        await tab.Publish(selector);
        await tab.Request(next);
        await tab.Settle();
    }

    /// <summary>
    /// For the trigger "every". The first request may have been on its way; the third follows the second's answer.
    /// It does not wait for a quiet page: on a busy machine, a quick poll never rests.
    /// </summary>
    public static Task HasPolledAgain(this Tab tab)
    {
        var count = tab.Requests.Length + 4;
        return Tab.Eventually(() => tab.Requests.Length >= count, "more polls");
    }

    public static async Task<SeenRequest> Posted(this Tab tab)
    {
        await Tab.Eventually(() => tab.Requests.Any(request => request.Method == "POST"), "a POST");
        return tab.Requests.First(request => request.Method == "POST");
    }
}
