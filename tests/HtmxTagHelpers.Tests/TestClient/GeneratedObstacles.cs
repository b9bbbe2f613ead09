namespace HtmxTagHelpers.Tests;

/// <summary>
/// Small forms with inline handlers, scripts and hidden ancestors at random places. Each script leaves a mark in the
/// page, so that one which the client passes over in silence shows as a difference.
/// </summary>
internal sealed class GeneratedObstacles(int seed)
{
    private const string Mark = "side.append('ran')";

    private static readonly string[] BrowserEvents =
    [
        "click",
        "dblclick",
        "submit",
        "reset",
        "change",
        "input",
        "focus",
        "blur",
        "keydown",
        "keyup",
        "mouseover",
        "mouseleave",
        "pointerdown",
        "drop",
    ];

    private static readonly string[] HtmxEvents =
    [
        "config-request",
        "config:request",
        "after-request",
        "after:request",
        "after-swap",
        "after:swap",
        "before-swap",
        "response-error",
        "response:error",
        "timeout",
    ];

    private readonly Random _random = new(seed);

    public LabCase Page()
    {
        var html = Wrapped(Form("used")) + Wrapped(Form("other")) + Sometimes(Script(), 8);
        var reply = $"<p {Handler()}>done</p>{Sometimes(Script(), 4)}";
        var status = Pick(200, 200, 200, 422);
        Step[] steps =
        [
            Pick(Step.Fill("#used-text", "a"), Step.Click("#used-box"), Step.Press("#used-text", "Tab")),
            Pick(Step.Click("#used-go"), Step.Press("#used-text", "Enter")),
        ];
        return new(
            $"the page of seed {seed}: {html} {reply}",
            _ => LabCases.Literal(html),
            _ => Results.Content(reply, "text/html", statusCode: status),
            steps
        );
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Sometimes(string text, int oneIn) => _random.Next(oneIn) == 0 ? text : "";

    private string Script() =>
        Pick(
            $"<script>{Mark}</script>",
            $"<script type=module>{Mark}</script>",
            "<script type=application/json>1</script>"
        );

    private string Handler()
    {
        var name = Pick($"on{Pick(BrowserEvents)}", $"hx-on:{Pick(BrowserEvents)}", $"hx-on::{Pick(HtmxEvents)}");
        return Sometimes($"{name}=\"{Mark}\"", 5);
    }

    private string Form(string id) =>
        $"""
            <form hx-post=/reply hx-target=#{id}-out {Handler()}><input id={id}-text name=a {Handler()}>
            <input id={id}-box type=checkbox name=b {Handler()}>{Wrapped(
                $"<button id={id}-go {Handler()}>x</button>"
            )}</form>
            <div {Handler()}><div id={id}-out></div></div>
            """;

    private string Wrapped(string html) =>
        _random.Next(30) switch
        {
            0 => $"<div {Pick("hidden", "inert", "style='color: red; display: none'")}>{html}</div>",
            1 => $"<details><summary>x</summary>{html}</details>",
            2 => $"<dialog>{html}</dialog>",
            < 6 => $"<details open {Handler()}><summary>x</summary>{html}</details>",
            < 9 => $"<div style='display: flex' aria-hidden=true {Handler()}>{html}</div>",
            _ => $"<div {Handler()}>{html}</div>",
        };
}
