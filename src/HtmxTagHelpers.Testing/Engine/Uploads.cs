using System.Globalization;

namespace HtmxTagHelpers.Testing;

/// <summary>Does for hx-upload-limit and hx-upload-progress what our script does. An upload takes no time.</summary>
internal sealed class Uploads(LoadedPage page)
{
    public const string LimitAttribute = "data-htmx-upload-limit";

    private const string BarAttribute = "data-htmx-upload-progress";
    private const int TooLarge = 413;

    private readonly FieldMessages _messages = new();
    private readonly Dictionary<Exchange, Upload> _running = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether the field holds a file that is too large, which it then says.</summary>
    public bool IsRefused(IElement field)
    {
        var limit = page.Settings is null ? null : Fields.Number(field.GetAttribute(LimitAttribute));
        var tooLarge = Array.FindAll(Fields.FilesOf(field), file => file.Content.Length > limit);
        _messages.Clear(field);
        if (tooLarge.Length > 0)
        {
            var message = field.GetAttribute("data-htmx-upload-message") ?? "";
            _messages.Show(field, string.Join(' ', tooLarge.Select(file => message.Replace("{0}", file.Name))));
        }

        return tooLarge.Length > 0;
    }

    public bool Refuses(FormValues? values, IElement sender, bool movesFocus)
    {
        var refused = FieldsSending(values).FindAll(IsRefused);
        if (sender.HasAttribute("formnovalidate"))
        {
            // A button that skips validation leaves without the file.
            refused.ForEach(field => values!.Delete(field.GetAttribute("name")!));
            return false;
        }

        if (movesFocus && refused is [var first, ..])
        {
            page.Focus.MoveTo(first);
        }

        return refused.Count > 0;
    }

    public void Reset(IElement form)
    {
        Fields.Reset(form);
        Fields.Of(form).ForEach(_messages.Clear);
    }

    public void Begin(Exchange exchange, Request request)
    {
        if (page.Settings is null || request.Form is null)
        {
            return;
        }

        var fields = FieldsSending(request.Form);
        var owner = BarsOwner(exchange.Element, hasFiles: fields.Count > 0);
        var words = fields
            .Prepend(owner)
            .Select(element => element?.GetAttribute("data-htmx-upload-refusal"))
            .FirstOrDefault(text => text is not null);
        if (words is null)
        {
            return;
        }

        var field = fields.MaxBy(field => Fields.FilesOf(field).Sum(file => (long)file.Content.Length));
        _running[exchange] = new(field ?? exchange.Element, words, owner is null ? null : BarOf(owner));
        _messages.Clear(field ?? exchange.Element);
        request.Headers["HX-Upload"] = "true";
    }

    public void End(Exchange exchange, Response response)
    {
        if (_running.GetValueOrDefault(exchange)?.Bar is { } bar)
        {
            var value = response.Status < 400 ? Fields.Number(bar.GetAttribute("max")) ?? 1 : 0;
            bar.SetAttribute("value", value.ToString(CultureInfo.InvariantCulture));
        }
    }

    /// <summary>For a failure that the app has given no place.</summary>
    public bool TryShowRefusal(Exchange exchange, Response response, Func<string> handlersWords)
    {
        if (response.Status != TooLarge || !_running.TryGetValue(exchange, out var upload))
        {
            return false;
        }

        var isText = !response.IsDocument && response.MediaType?.StartsWith("text/", StringComparison.Ordinal) == true;
        _messages.Show(upload.Field, isText && handlersWords() is [_, ..] own ? own : upload.Words);
        return true;
    }

    private static IElement? BarsOwner(IElement element, bool hasFiles)
    {
        var owner = element.Closest($"[{BarAttribute}]") ?? Fields.FormOf(element)?.Closest($"[{BarAttribute}]");
        return owner == element || hasFiles ? owner : null;
    }

    private static IElement BarOf(IElement owner)
    {
        var selector = owner.GetAttribute(BarAttribute)!;
        return Selectors.All(owner, selector) is [IHtmlProgressElement bar, ..]
            ? bar
            : throw new HtmxTestException(
                $"hx-upload-progress '{selector}' finds no progress element.{Markup.Near(owner)}"
            );
    }

    private List<IElement> FieldsSending(FormValues? values) =>
        Selectors
            .Within(page.Document, "input")
            .FindAll(field =>
                values?.Exists(value =>
                    value.Name == field.GetAttribute("name")
                    && Array.Exists(Fields.FilesOf(field), file => ReferenceEquals(file, value.File))
                ) == true
            );

    private sealed record Upload(IElement Field, string Words, IElement? Bar);
}
