using System.Net;

namespace HtmxTagHelpers.Tests;

/// <summary>Forms of random fields, which a user edits at random and then sends in one of several ways.</summary>
internal sealed class GeneratedForms(int seed)
{
    private static readonly string[] Texts = ["", "a", " a b ", "é&=+%", "日本", "1.50", "2030-01-31", "x\ny", "\"<'>"];
    private static readonly string[] Types =
    [
        "text",
        "hidden",
        "search",
        "email",
        "number",
        "date",
        "range",
        "color",
        "password",
    ];

    private readonly Random _random = new(seed);
    private readonly List<Step> _steps = [];
    private int _ids;

    public LabCase Page(int forms)
    {
        var html = string.Concat(Enumerable.Range(0, forms).Select(_ => Form()));
        return new($"the forms of seed {seed}", _ => LabCases.Literal(html), _ => "done", [.. _steps]);
    }

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Sometimes(string text, int oneIn = 4) => _random.Next(oneIn) == 0 ? text : "";

    private string Text() => WebUtility.HtmlEncode(Pick(Texts));

    private string Form()
    {
        var id = $"f{_ids++}";
        string Fields(int count, string owner = "") =>
            string.Concat(Enumerable.Range(0, count).Select(_ => Field(owner)));

        var fields =
            $"{Fields(6)}<fieldset disabled><legend>{Fields(1, "idle")}</legend>{Fields(1, "idle")}</fieldset>";
        var outside = $"""{Fields(1, $"form={id}")}<div id="{id}-more">{Fields(3)}</div>""";
        var request =
            $"""hx-{Pick("get", "post", "post", "put", "delete")}="/reply/{id}" hx-target="#out" """
            + Sometimes($"""hx-include="#{id}-more" """, 2)
            + Sometimes("""hx-vals='{"a":"stated","z":2}' """)
            + Sometimes("""hx-encoding="multipart/form-data" """);
        var isOnForm = Pick(true, true, false);
        var button =
            $"""id="{id}-go" {Sometimes("name=b value=pressed", 2)} {(isOnForm ? "" : request + Sometimes("type=button", 2))}""";
        _steps.Add(isOnForm && Pick(true, false, false) ? Step.Submit($"#{id}") : Step.Click($"#{id}-go"));
        return $"""
            <form id="{id}" novalidate {(isOnForm ? request : "")} {Sometimes("enctype=multipart/form-data", 6)}>
            {fields}<input type="submit" name="unpressed"><button {button}>x</button></form>{outside}
            """;
    }

    private string Field(string owner)
    {
        var id = $"i{_ids++}";
        var disabled = Sometimes("disabled", 8);
        var common =
            $"""id="{id}" {Pick("name=a", "name=b", "name=c", "name=c", "name='d[0].é'", "")} {disabled} {owner}""";
        var isEdited = disabled == "" && owner != "idle" && _random.Next(6) == 0;
        var (html, edit) = _random.Next(8) switch
        {
            0 => ($"<textarea {common}>{Text()}</textarea>", Step.Fill($"#{id}", Pick(Texts))),
            1 => (
                $"""<input type="checkbox" {common} {Sometimes("checked", 2)} {Sometimes("value=v", 2)}>""",
                Step.Click($"#{id}")
            ),
            2 => ($"""<input type="radio" {common} value="{id}" {Sometimes("checked", 2)}>""", Step.Click($"#{id}")),
            3 => (
                $"<select {common} {Pick("", "", "multiple", "size=2")}>{Options()}</select>",
                Step.Select($"#{id}", "last")
            ),
            4 => ($"""<input type="file" {common}>""", Step.Attach($"#{id}", "a b.png", [65, 10, 66])),
            5 => ($"""<input {common} maxlength="4" value="{Text()}">""", Step.Fill($"#{id}", Pick(Texts[..7]))),
            _ => ($"""<input type="{Pick(Types)}" {common} value="{Text()}">""", null),
        };
        if (isEdited && edit is not null)
        {
            _steps.Add(edit);
        }

        return html;
    }

    private string Options()
    {
        string Option(int index) =>
            $"""<option {Sometimes($"value=o{index}", 2)} {Sometimes("selected")} {Sometimes("disabled", 6)}>{Text()}</option>""";

        return $"{Option(1)}<optgroup {Sometimes("disabled")}>{Option(2)}</optgroup>{Option(3)}<option>last</option>";
    }
}
