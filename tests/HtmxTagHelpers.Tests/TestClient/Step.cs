using HtmxTagHelpers.Testing;

namespace HtmxTagHelpers.Tests;

/// <summary>One thing that a user does, for the test client and for Chromium.</summary>
internal sealed record Step(string Name, Func<HtmxTestPage, Task> InClient, Func<Tab, Task> InBrowser)
{
    public static Step Back => new("go back", page => page.BackAsync(), tab => tab.Run("history.back()"));

    /// <summary>A browser keeps a topic for a second after its last element has gone.</summary>
    public static Step OutstayTopics =>
        new(
            "stay a while",
            _ => Task.CompletedTask,
            tab => tab.Run("new Promise(resolve => setTimeout(resolve, 1100))")
        );

    public static Step Click(string selector = "#go") =>
        new(
            $"click {selector}",
            page => page.ClickAsync(selector),
            tab => tab[selector].ClickAsync(new() { Force = true })
        );

    /// <summary>For an app with StyledConfirm.</summary>
    public static Step ClickAndConfirm(string selector) =>
        Click(selector) with
        {
            InBrowser = async tab =>
            {
                await tab.Click(selector);
                await tab.Click(".htmx-confirm [value=yes]");
            },
        };

    public static Step Fill(string selector, string text) =>
        new(
            $"fill {selector}",
            page => page.FillAsync(selector, text),
            async tab =>
            {
                await tab.Fill(selector, text);
                await tab[selector].BlurAsync();
            }
        );

    public static Step Press(string selector, string key) =>
        new($"press {key} in {selector}", page => page.PressAsync(selector, key), tab => tab[selector].PressAsync(key));

    public static Step Reload => new("reload", page => page.ReloadAsync(), tab => tab.Reload());

    public static Step Select(string selector, params string[] options) =>
        new(
            $"select in {selector}",
            page => page.SelectAsync(selector, options),
            tab => tab[selector].SelectOptionAsync(options)
        );

    public static Step Attach(string selector, string name, byte[] bytes) =>
        new(
            $"attach to {selector}",
            page => page.AttachAsync(selector, new HtmxFile(name, bytes, "image/png")),
            tab =>
                tab[selector]
                    .SetInputFilesAsync(
                        new Microsoft.Playwright.FilePayload
                        {
                            Name = name,
                            Buffer = bytes,
                            MimeType = "image/png",
                        }
                    )
        );

    public static Step Submit(string selector) =>
        new(
            $"submit {selector}",
            page => page.SubmitAsync(selector),
            tab => tab[selector].EvaluateAsync("form => form.requestSubmit()")
        );

    public static Step Fire(string selector, string name) =>
        new(
            $"fire {name}",
            page => page.TriggerAsync(selector, name),
            tab => tab[selector].EvaluateAsync("(element, name) => htmx.trigger(element, name)", name)
        );

    public static Step ScrollTo(string selector) =>
        new(
            $"scroll to {selector}",
            page => page.ScrollToAsync(selector),
            tab => tab[selector].EvaluateAsync("element => element.scrollIntoView()")
        );

    /// <summary>For a step whose handler publishes the topic, which a browser hears by itself.</summary>
    public static Step AndDeliver(Step first, string topic) =>
        first with
        {
            InClient = async page =>
            {
                await first.InClient(page);
                await page.DeliverAsync(topic);
            },
        };

    /// <summary>In a browser the time passes by itself.</summary>
    public static Step AndPoll(Step first, int times) =>
        first with
        {
            InClient = async page =>
            {
                await first.InClient(page);
                for (var i = 0; i < times; i++)
                {
                    await page.PollAsync();
                }
            },
        };
}
