namespace HtmxTagHelpers.Tests;

internal sealed record NoteRecord(int Id, int Version, string Note)
{
    /// <summary>What tells the user which record they are typing into.</summary>
    public string Heading => $"r{Id}v{Version}";
}

/// <summary>The views of a <see cref="SeededPage"/>. Whatever the layout, a record is a .row with a heading and a .note.</summary>
internal sealed class SeededMarkup(SeededPage page, HtmxVersion version)
{
    public const string Placeholder = "Loading";

    private string Target =>
        page.Answer switch
        {
            SaveAnswer.List => "hx-target=#list hx-swap=innerHTML",
            _ => $"hx-target='closest {(page.Layout == PageLayout.ChildRows ? "form" : ".row")}' hx-swap=outerHTML",
        };

    public NoteRecord[] Visible(NoteRecord[] records) => page.Layout == PageLayout.Ticket ? records[..1] : records;

    public string Polled(NoteRecord[] records) => page.Swap == PollSwap.InnerHtml ? Content(records) : List(records);

    public string List(NoteRecord[] records)
    {
        var trigger = page.PollsByTimer ? $"every {WatchedTab.PollInterval}ms" : "htmx-publish";
        var swap = page.Swap switch
        {
            PollSwap.InnerHtml => "hx-swap=innerHTML",
            PollSwap.OuterHtml => "hx-swap=outerHTML",
            _ => Safeguarded.Morph(version).Attributes,
        };
        return $"<div id=list hx-get=/reply/poll hx-trigger='{trigger}' {swap}>{Content(records)}</div>";
    }

    public string Content(NoteRecord[] records)
    {
        var rows = Visible(records).Select(Row);
        return page.Layout switch
        {
            PageLayout.ChildRows => Order(records),
            PageLayout.RowForms => $"<ul>{string.Concat(rows)}</ul>",
            PageLayout.Ticket => rows.Single(),
            _ => $"<table><tbody>{string.Concat(rows)}</tbody></table>",
        };
    }

    /// <summary>The part of the page that saves this record.</summary>
    public (string Selector, string Html) PartOf(int id, NoteRecord[] records) =>
        page.Layout == PageLayout.ChildRows
            ? ("#list form", Order(records))
            : ($".record-{id}", Row(records.Single(record => record.Id == id)));

    private string Row(NoteRecord record)
    {
        var (id, _, note) = record;
        var row = RowAttributes(id);
        var heading = $"<b>{record.Heading}</b>";
        var post = $"hx-post='/reply/save{(page.HasHiddenIds ? "" : $"?Id={id}")}' {Target}";
        var hidden = Hidden("", record) + LazyPart(id);
        var button = $"<button class=save {post} hx-include='closest .row'>Save</button>";

        // As asp-for writes it, the same in each row. A morph needs ids to be unique.
        var fieldId = page.Swap == PollSwap.Morph ? "" : "id=Note";
        var field = $"class=note {fieldId} name=Note value='{note}'";
        return page.Layout switch
        {
            PageLayout.RowForms =>
                $"<li {row}>{heading}<form {post}>{hidden}<input {field}><button class=save>Save</button></form></li>",
            PageLayout.FieldsInTableRows =>
                $"<tr {row}><td>{heading}</td><td>{hidden}<input {field}></td><td>{button}</td></tr>",
            PageLayout.FormAttribute =>
                $"<tr {row}><td>{heading}</td><td><form id=form-{id} {post}>{hidden}</form></td>"
                    + $"<td><input {field} form=form-{id}></td><td><button class=save form=form-{id}>Save</button></td></tr>",
            _ => $"<div {row}>{heading}{hidden}<textarea class=note name=Note>{note}</textarea>{button}</div>",
        };
    }

    private string Order(NoteRecord[] records) =>
        $"<form hx-post=/reply/save {Target}>{string.Concat(records.Select(Line))}<button class=save>Save</button></form>";

    private string Line(NoteRecord record, int index) =>
        $"<div {RowAttributes(record.Id)}><b>{record.Heading}</b>{Hidden($"Lines[{index}].", record)}"
        + (page.HasHiddenIds ? "" : $"<input id=Lines_{index}__Id name=Lines[{index}].Id value={record.Id}>")
        + $"<input class=note id=Lines_{index}__Note name=Lines[{index}].Note value='{record.Note}'>"
        + $"<button class=up name=Up value={index}>Move up</button>{LazyPart(record.Id)}</div>";

    private string RowAttributes(int id) => $"class='row record-{id}' {(page.HasElementIds ? $"id=record-{id}" : "")}";

    private string Hidden(string prefix, NoteRecord record) =>
        (page.HasHiddenIds ? $"<input type=hidden name={prefix}Id value={record.Id}>" : "")
        + (page.HasVersions ? $"<input type=hidden name={prefix}RowVersion value={record.Version}>" : "");

    private string LazyPart(int id) =>
        page.HasLazyPart && id == 1
            ? $"<span hx-get=/reply/part hx-trigger=load hx-target=this hx-swap=innerHTML>{Placeholder}</span>"
            : "";
}
