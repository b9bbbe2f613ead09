using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace HtmxTagHelpers.CrudSite;

/// <summary>Each test has data of its own, which its cookie names.</summary>
public sealed class Stores
{
    private readonly ConcurrentDictionary<string, Store> _all = new();

    public Store this[string name] => _all.GetOrAdd(name, _ => new());

    public Store Of(HttpContext http) => this[http.Request.Cookies["scenario"] ?? ""];
}

public sealed class Store
{
    public List<Part> Parts { get; } = [new() { Id = 1, Name = "Bolt" }, new() { Id = 2, Name = "Nut" }];

    /// <summary>The handlers that have run for a POST.</summary>
    public ConcurrentQueue<string> Runs { get; } = new();

    /// <summary>Lets a test hold a request back, or make it fail.</summary>
    public Func<HttpContext, Task> BeforeRequest { get; set; } = _ => Task.CompletedTask;

    /// <summary>More HTML for the page Board.</summary>
    public Func<IHtmlHelper, string> OnBoard { get; set; } = _ => "";

    /// <summary>The HTML that /reply answers with.</summary>
    public string Reply { get; set; } = "";

    public Part? Find(int? id) => Parts.Find(part => part.Id == id);

    public void Add(Part part) => Parts.Add(part with { Id = Parts.Max(other => other.Id) + 1 });

    public bool TryUpdate(Part part, ModelStateDictionary state)
    {
        var index = Parts.FindIndex(stored => stored.Id == part.Id);
        if (Parts[index].Version == part.Version)
        {
            Parts[index] = part with { Version = part.Version + 1 };
            return true;
        }

        // The next save overwrites the other user's, now that this one knows of it.
        state.AddModelError("", "Someone else has changed this part.");
        part.Version = Parts[index].Version;
        state.Remove("Version");
        state.Remove("Part.Version");
        return false;
    }
}
