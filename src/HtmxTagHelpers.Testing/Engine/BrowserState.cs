using System.Text.Json;
using System.Text.RegularExpressions;

namespace HtmxTagHelpers.Testing;

/// <summary>Does for SetState and hx-include-state what our script does.</summary>
internal sealed partial class BrowserState(LoadedPage page)
{
    private const string UserAttribute = "data-htmx-state-user";
    private const string PathAttribute = "data-htmx-state-path";
    private const string UserCookie = "htmx-state-users";

    private FormValues NotedUsers => FormValues.InQuery(page.Connection.Cookies.Read(page.Url, UserCookie));

    private StateStore OfTab => page.Tab.State;

    private StateStore Persistent => page.Tab.Visitor.State;

    public static bool IsChange(string[] command) => command is ["setState", _, _, _, _, _] or ["removeState", _, _, _];

    public static List<string[]> ChangesIn(Response response) =>
        JsonSerializer.Deserialize<List<string[]>>(response["HX-State-Changes"] ?? "[]")!;

    public void Change(string[] command)
    {
        var key = command[1].ToLowerInvariant();
        var user = command[2];
        var path = command[3];
        NoteUser(user, path);
        OfTab.Remove(user, path, key);
        Persistent.Remove(user, path, key);
        if (command is [_, _, _, _, var lifetime, var fields])
        {
            (lifetime == "tab" ? OfTab : Persistent).Add(user, path, key, fields);
        }
    }

    /// <summary>Each element counts once, so that a copy from history says nothing.</summary>
    public void NoteUsers()
    {
        foreach (var element in page.Settings is null ? [] : Selectors.Within(page.Document, $"[{UserAttribute}]"))
        {
            NoteUser(element.GetAttribute(UserAttribute)!, element.GetAttribute(PathAttribute)!);
            element.RemoveAttribute(UserAttribute);
        }
    }

    public void AddTo(FormValues values, Exchange exchange, Uri url)
    {
        if (exchange.Element.Closest("[data-htmx-state]") is not { } lister || page.Settings is null)
        {
            return;
        }

        // The server deletes the cookie when the user changes.
        var path = lister.GetAttribute(PathAttribute)!;
        if (NotedUsers.Get(path) is not { } user)
        {
            return;
        }

        var usesQuery = page.Dialect.UsesQuery(exchange.Method);
        var ownNames = values.Concat(FormValues.InQueryOf(url)).Select(value => value.Name);
        var taken = ownNames.Concat(FieldNames(exchange.Element, usesQuery)).Select(WithoutIndex).ToHashSet();
        foreach (var key in lister.GetAttribute("data-htmx-state")!.ToLowerInvariant().Split(',').Except(taken))
        {
            var fields = FormValues.InQuery(OfTab.Read(user, path, key) ?? Persistent.Read(user, path, key));
            fields.RemoveAll(field => taken.Contains(WithoutIndex(field.Name)));
            values.AddRange(fields);

            var invariant = fields.Where(field => !usesQuery && DependsOnCulture().IsMatch(field.Text));
            values.AddRange(invariant.Select(field => new FormValue("__Invariant", field.Name)).Distinct());
        }
    }

    private static string WithoutIndex(string name) => name.Split('[')[0].ToLowerInvariant();

    private void NoteUser(string user, string path)
    {
        var users = NotedUsers;
        users.Set(path, user);
        var entries = users.Select(entry => $"{Uri.EscapeDataString(entry.Name)}={entry.Text}");
        page.Connection.Cookies.Write(page.Url, UserCookie, string.Join('&', entries));
    }

    /// <summary>An unticked box sends nothing, and still wins.</summary>
    private IEnumerable<string> FieldNames(IElement element, bool usesQuery)
    {
        var form = Fields.FormOf(element);
        var ofForm = form is not null && (!usesQuery || form == element) ? Fields.Of(form) : [];
        return page
            .Dialect.Included(element)
            .SelectMany(root => Selectors.Within(root, Fields.Selector).Prepend(root))
            .Concat(ofForm)
            .Append(element)
            .Where(field => Fields.IsControl(field) && !Fields.IsButton(field) && !Fields.IsDisabled(field))
            .Select(field => field.GetAttribute("name"))
            .OfType<string>();
    }

    [GeneratedRegex("[0-9][^0-9]|[^0-9][0-9]|^-?Infinity$|^NaN$")]
    private static partial Regex DependsOnCulture();
}
