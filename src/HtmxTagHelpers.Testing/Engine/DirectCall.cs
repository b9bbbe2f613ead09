using System.Collections;
using System.Globalization;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers.Testing;

/// <summary>A request of htmx with no element behind it.</summary>
internal sealed class DirectCall(Visitor visitor, IServiceProvider? services)
{
    private HtmxVersion Version =>
        visitor.Version
        ?? visitor.LatestPage?.Version
        ?? services?.GetService<IOptions<HtmxOptions>>()?.Value.Version
        ?? HtmxVersion.V2;

    public async Task<HtmxReply> SendAsync(string target, object? values, string? method)
    {
        var given = new RouteValueDictionary(values);
        var (path, verb) = services is null
            ? CallTarget.Url(target, method)
            : CallTarget.Find(services, target, given, method);
        var connection = visitor.Connection;
        var url = connection.OwnUrl(path.TrimStart('/'));
        FormValues form = [.. given.SelectMany(entry => ValuesOf(entry.Key, entry.Value))];

        var document = Markup.Parse("<div></div>");
        var dialect = Dialect.For(Version, document);
        var element = document.Body!.FirstElementChild!;
        var exchange = new Exchange(element, new(verb, path)) { Target = element };
        exchange.Headers["HX-Current-URL"] = (visitor.LatestPage?.Url ?? connection.Address).AbsoluteUri;
        dialect.AddHeaders(exchange);

        var usesQuery = dialect.UsesQuery(verb);
        var request = new Request(verb, usesQuery ? form.AppendedTo(url) : url)
        {
            Headers = exchange.Headers,
            Form = usesQuery ? null : form,
            IsMultipart = form.Exists(value => value.File is not null),
        };
        var response = await (visitor.LatestPage?.Tokens ?? new(connection, SettingsWithoutPage(), html: "")).SendAsync(
            request,
            TokenInPage(),
            element: null
        );

        // No tab is behind the call, so what would wait for its next page waits for any.
        var waiting = WaitingToasts.Take(connection.Cookies, url, request.Tab);
        WaitingToasts.KeepForAnyPage(
            connection.Cookies,
            url,
            [.. waiting, .. response.LeavesPage ? response.EarlyCommands : []]
        );
        return new(response, dialect);
    }

    private static IEnumerable<FormValue> ValuesOf(string name, object? value) =>
        value switch
        {
            null => [],
            string text => [new(name, text)],
            HtmxFile file => [new(name, file.Name, file)],
            bool flag => [new(name, flag ? "true" : "false")],
            DateTime or DateTimeOffset or DateOnly or TimeOnly =>
            [
                new(name, ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture)),
            ],
            IFormattable formattable => [new(name, formattable.ToString(null, CultureInfo.InvariantCulture))],
            IEnumerable items and not IDictionary => items
                .Cast<object?>()
                .SelectMany((item, index) => ValuesOf(IsSimple(item) ? name : $"{name}[{index}]", item)),
            _ => new RouteValueDictionary(value).SelectMany(entry => ValuesOf($"{name}.{entry.Key}", entry.Value)),
        };

    private static bool IsSimple(object? value) => value is null or string or bool or HtmxFile or IFormattable;

    /// <summary>For an app that serves no tokens.</summary>
    private string? TokenInPage() =>
        visitor.LatestPage is { Settings: { TokenUrl: null } settings } page
            ? page
                .Document.All.FirstOrDefault(field => field.GetAttribute("name") == settings.Field)
                ?.GetAttribute("value")
            : null;

    private ScriptSettings SettingsWithoutPage()
    {
        var names = services?.GetService<IOptions<AntiforgeryOptions>>()?.Value ?? new();
        return new()
        {
            Field = names.FormFieldName,
            Header = names.HeaderName,
            TokenUrl = "_htmx/antiforgery",
        };
    }
}
