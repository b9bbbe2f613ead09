using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace HtmxTagHelpers;

/// <summary>An event for the browser. Its detail is JSON.</summary>
internal readonly record struct ResponseEvent(string Name, string? Detail, HtmxTriggerTiming Timing);

/// <summary>The text of an event header: names between commas, or one JSON object.</summary>
internal static class EventLine
{
    public static string Write(ReadOnlySpan<ResponseEvent> events)
    {
        foreach (var item in events)
        {
            if (item.Detail is not null || !EventName.IsPlain(item.Name))
            {
                return WriteJson(events);
            }
        }

        return events is [var only] ? only.Name : WriteNames(events);
    }

    public static IEnumerable<ResponseEvent> Read(string header, string line, HtmxTriggerTiming timing)
    {
        if (!line.TrimStart().StartsWith('{'))
        {
            var names = line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return names.Select(name => new ResponseEvent(name, null, timing));
        }

        try
        {
            var details = JsonNode.Parse(line, documentOptions: new() { AllowDuplicateProperties = false })!.AsObject();
            return details.Select(entry => new ResponseEvent(entry.Key, entry.Value?.ToJsonString(), timing));
        }
        catch (JsonException error)
        {
            throw new HtmxException(
                $"Other code has set {header} to text that is not valid JSON, so no event can be added to it. "
                    + "Use Response.Htmx().WithTrigger there.",
                error
            );
        }
    }

    private static string WriteNames(ReadOnlySpan<ResponseEvent> events)
    {
        var line = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[256]);
        for (var i = 0; i < events.Length; i++)
        {
            line.AppendLiteral(i == 0 ? "" : ", ");
            line.AppendLiteral(events[i].Name);
        }

        return line.ToStringAndClear();
    }

    private static string WriteJson(ReadOnlySpan<ResponseEvent> events)
    {
        var line = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[256]);
        for (var i = 0; i < events.Length; i++)
        {
            line.AppendLiteral(i == 0 ? "{\"" : ",\"");
            line.AppendLiteral(JavaScriptEncoder.Default.Encode(events[i].Name));
            line.AppendLiteral("\":");
            line.AppendLiteral(events[i].Detail ?? "{}");
        }

        line.AppendLiteral("}");
        return line.ToStringAndClear();
    }
}
