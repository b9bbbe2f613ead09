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

    public static bool IsChange(string[] command) => command is ["setState" or "removeState", _, _, _, _, _, _];

    public void Change(string[] command)
    {
        var key = command[1].ToLowerInvariant();
        var user = $"{command[2]}.{command[6]}";
        var path = command[3];
        NoteUser(user, path);
        OfTab.Remove(user, path, key);
        Persistent.Remove(user, path, key);
        if (command is ["setState", _, _, _, var lifetime, var fields, _])
        {
            (lifetime == "tab" ? OfTab : Persistent).Add(user, path, key, fields);
        }
    }

    /// <summary>Each element counts once, so that a copy from history says nothing.</summary>
    public void NoteUsers()
    {
        foreach (var element in page.Settings is null ? [] : Selectors.Within(page.Document, $"[{UserAttribute}]"))
        {
            var user = $"{element.GetAttribute(UserAttribute)}.{element.GetAttribute("data-htmx-state-exact")}";
            NoteUser(user, element.GetAttribute(PathAttribute)!);
            element.RemoveAttribute(UserAttribute);
        }
    }

    /// <summary>Gives the URL, without the kept keys that state has replaced.</summary>
    public Uri AddTo(FormValues values, Exchange exchange, Uri url)
    {
        if (exchange.Element.Closest("[data-htmx-state]") is not { } lister || page.Settings is null)
        {
            return url;
        }

        // The server deletes the cookie when the user changes.
        var path = lister.GetAttribute(PathAttribute)!;
        if (NotedUsers.Get(path) is not { } user)
        {
            return url;
        }

        var usesQuery = page.Dialect.UsesQuery(exchange.Method);
        foreach (var key in lister.GetAttribute("data-htmx-state")!.ToLowerInvariant().Split(','))
        {
            if ((OfTab.Read(user, path, key) ?? Persistent.Read(user, path, key)) is not { } stored)
            {
                continue;
            }

            var outdated = KeptQuery
                .KeysOf(exchange.Element)
                .FindAll(name => $"{WithoutIndex(name)}.".StartsWith($"{key}.", StringComparison.Ordinal));
            url = KeptQuery.Without(url, outdated.Contains);

            var ownNames = values.Concat(FormValues.InQueryOf(url)).Select(value => value.Name);
            var fieldNames = SentFields.Of(exchange, page.Dialect).Select(field => field.GetAttribute("name")!);
            var taken = ownNames.Concat(fieldNames).Select(WithoutIndex).ToHashSet();
            var fields = FormValues.InQuery(stored);
            fields.RemoveAll(field => taken.Contains(key) || taken.Contains(WithoutIndex(field.Name)));
            values.AddRange(fields);

            var invariant = fields.Where(field => !usesQuery && DependsOnCulture().IsMatch(field.Text));
            values.AddRange(invariant.Select(field => new FormValue("__Invariant", field.Name)).Distinct());
        }

        return url;
    }

    private static string WithoutIndex(string name) => name.Split('[')[0].ToLowerInvariant();

    private void NoteUser(string user, string path)
    {
        var users = NotedUsers;
        users.Set(path, user);
        var entries = users.Select(entry => $"{Uri.EscapeDataString(entry.Name)}={entry.Text}");
        page.Connection.Cookies.Write(page.Url, UserCookie, string.Join('&', entries));
    }

    [GeneratedRegex("[0-9][^0-9]|[^0-9][0-9]|^-?Infinity$|^NaN$")]
    private static partial Regex DependsOnCulture();
}
