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
        var isJson = false;
        foreach (var item in events)
        {
            isJson |= item.Detail is not null || !EventName.IsPlain(item.Name);
        }

        if (!isJson && events is [var only])
        {
            return only.Name;
        }

        var line = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[256]);
        for (var i = 0; i < events.Length; i++)
        {
            if (isJson)
            {
                line.AppendLiteral(i == 0 ? "{\"" : ",\"");
                line.AppendLiteral(JavaScriptEncoder.Default.Encode(events[i].Name));
                line.AppendLiteral("\":");
                line.AppendLiteral(events[i].Detail ?? "{}");
            }
            else
            {
                line.AppendLiteral(i == 0 ? "" : ", ");
                line.AppendLiteral(events[i].Name);
            }
        }

        line.AppendLiteral(isJson ? "}" : "");
        return line.ToStringAndClear();
    }

    public static IEnumerable<ResponseEvent> Read(string header, string line, HtmxTriggerTiming timing)
    {
        try
        {
            return line.TrimStart().StartsWith('{')
                ? JsonNode
                    .Parse(line, documentOptions: new() { AllowDuplicateProperties = false })!
                    .AsObject()
                    .Select(entry => new ResponseEvent(entry.Key, entry.Value?.ToJsonString(), timing))
                : line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(name => new ResponseEvent(name, null, timing));
        }
        catch (JsonException error)
        {
            throw new HtmxException(
                $"Other code has set {header} to text that is not valid JSON, so no event can be added to it. Use Response.Htmx().WithTrigger there.",
                error
            );
        }
    }
}
