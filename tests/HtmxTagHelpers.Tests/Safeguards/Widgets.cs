namespace HtmxTagHelpers.Tests;

/// <summary>Other people's controls, loaded and started as an app would.</summary>
internal static class Widgets
{
    public const string Alpine = "<script defer src=/npm/alpinejs/dist/cdn.min.js></script>";

    /// <summary>Defines text-box, a form-associated custom element whose field is in its shadow root.</summary>
    public const string TextBox = """
        <script>
          customElements.define('text-box', class extends HTMLElement {
            static formAssociated = true;
            #internals = this.attachInternals();
            constructor() {
              super();
              const field = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
              field.oninput = () => this.#internals.setFormValue(field.value);
            }
          });
        </script>
        """;

    public static string TomSelect { get; } =
        Files("tom-select/dist/css/tom-select.css", "tom-select/dist/js/tom-select.base.min.js")
        + OnLoad("select", "new TomSelect(element)");

    public static string Quill { get; } =
        Files("quill/dist/quill.snow.css", "quill/dist/quill.js")
        + OnLoad(".editor", "new Quill(element, { theme: 'snow' })");

    public static string Flatpickr { get; } =
        Files("flatpickr/dist/flatpickr.css", "flatpickr/dist/flatpickr.min.js")
        + OnLoad("[name=date]", "flatpickr(element, { altInput: true })");

    public static string Bootstrap { get; } =
        Files("bootstrap/dist/css/bootstrap.css", "bootstrap/dist/js/bootstrap.js");

    /// <summary>Runs a statement for each such element of new content, as htmx's manual shows it.</summary>
    public static string OnLoad(string selector, string statement) =>
        $"<script>htmx.onLoad(content => content.querySelectorAll('{selector}').forEach(element => {statement}))</script>";

    public static async Task ChooseInTomSelect(this Tab tab, string value)
    {
        await tab.Click(".ts-control");
        await tab.Click($".ts-dropdown [data-value={value}]");
    }

    private static string Files(string stylesheet, string script) =>
        $"<link rel=stylesheet href=/npm/{stylesheet}><script src=/npm/{script}></script>";
}
