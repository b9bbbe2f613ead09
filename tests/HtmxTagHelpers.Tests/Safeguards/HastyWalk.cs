using CsCheck;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.Tests;

/// <summary>A seeded list of moves, and the site for it. Each move has a control of its own, so each request names its move.</summary>
internal sealed class HastyWalk
{
    private const int SearchDelay = 120;

    private static readonly string[] Kinds =
    [
        .. "link link link admin work work-to-admin save save".Split(' '),
        .. "search search search back back back back forward forward".Split(' '),
    ];

    private int _unanswered;

    public HastyWalk(int seed, int length) =>
        Moves = [
            .. Gen.Select(Seeded.OneOf(Kinds), Seeded.OneOf(0, 30, 100, 200, 350), Seeded.OneOf(0, 0, 80, 250, 500))
                .Take(length, (ulong)seed)
                .Select((drawn, number) => new Move(number, drawn.Item1, drawn.Item2, drawn.Item3)),
        ];

    public Move[] Moves { get; }

    public bool IsServerIdle => _unanswered == 0;

    /// <summary>"work" and "save" stand for handlers that change something, and then redirect.</summary>
    public static bool ChangesSomething(SeenRequest request) =>
        request.Url.StartsWith("/Places/work", StringComparison.Ordinal) || request.Method == "POST";

    public static bool LeadsToOtherLayout(SeenRequest request) =>
        request.Fields.TryGetValue("from", out var layout) && (layout == "admin") != request.Url.Contains("/admin");

    public string Controls(IHtmlHelper html)
    {
        var place = html.ViewContext.HttpContext.Place();
        var layout = place == "admin" ? "admin" : "site";
        var search = $"""
            <input name=q hx-get={place} hx-trigger="input delay:{SearchDelay}ms" hx-push-url=true {Places.ForHeading}>
            """;
        return search + string.Concat(Moves.Select(move => move.Control($"?move={move.Number}&amp;from={layout}")));
    }

    public async Task<object> Reply(HttpContext http)
    {
        var number = http.Request.Query["move"].Concat(http.Request.Query["q"]).FirstOrDefault();
        Interlocked.Increment(ref _unanswered);
        await Task.Delay(int.TryParse(number, out var index) ? Moves[index].ServerDelay : 0);
        Interlocked.Decrement(ref _unanswered);

        // A save keeps its layout, since after one that does not, the next link loads in full too.
        var next = http.Place() switch
        {
            "work" => "done",
            "work-to-admin" => "admin",
            "save" => http.Request.Query["from"] == "admin" ? "admin" : "saved",
            _ => null,
        };
        return next is null ? null : new RedirectResult($"/Places/{next}{http.Request.QueryString}");
    }

    /// <param name="Number">Its place in the walk.</param>
    /// <param name="Kind">What the user does.</param>
    /// <param name="Pause">The milliseconds until the next move.</param>
    /// <param name="ServerDelay">The milliseconds that each of its answers takes.</param>
    public sealed record Move(int Number, string Kind, int Pause, int ServerDelay)
    {
        public bool IsTraversal => Kind is "back" or "forward";

        /// <summary>Unlike history.back(), the Navigation API never leaves the site, however many calls pile up.</summary>
        public string Script =>
            Kind switch
            {
                "back" or "forward" => $"Object.values(navigation.{Kind}()).forEach(step => step.catch(() => {{}}))",
                "search" =>
                    $"Object.assign(document.querySelector('[name=q]'), {{ value: {Number} }}).dispatchEvent(new InputEvent('input', {{ bubbles: true }}))",
                _ => $"document.getElementById('move{Number}').click()",
            };

        public string Control(string query) =>
            Kind switch
            {
                "back" or "forward" or "search" => "",
                "save" => $"<form method=post action='save{query}'><button id=move{Number}>save</button></form>",
                "link" => $"<a id=move{Number} href='page{Number % 3}{query}'>link</a> ",
                _ => $"<a id=move{Number} href='{Kind}{query}'>{Kind}</a> ",
            };

        public override string ToString() => $"{Number}: {Kind}, answered in {ServerDelay} ms; {Pause} ms to the next";
    }
}
