using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Reads the configuration section. A key that does not exist is an error, so that a typo is not ignored.</summary>
internal sealed class HtmxConfiguration(IConfiguration? configuration = null) : IConfigureOptions<HtmxOptions>
{
    private const string SectionName = "Htmx";
    private const string OtherPath = "Client:Other";

    /// <summary>Configuration holds only text, where htmx needs booleans, numbers and lists.</summary>
    public static JsonNode? FromText(string? text)
    {
        try
        {
            return text is null ? null
                : bool.TryParse(text, out var flag) ? flag
                : JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    public void Configure(HtmxOptions options)
    {
        if (configuration?.GetSection(SectionName) is not { } section)
        {
            return;
        }

        var typed = section
            .AsEnumerable(makePathsRelative: true)
            .Where(entry => !$"{entry.Key}:".StartsWith($"{OtherPath}:", StringComparison.OrdinalIgnoreCase));
        try
        {
            new ConfigurationBuilder()
                .AddInMemoryCollection(typed)
                .Build()
                .Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
        }
        catch (InvalidOperationException error)
        {
            throw new HtmxException(
                $"The configuration section '{SectionName}' cannot be read: {error.GetBaseException().Message}",
                error
            );
        }

        foreach (var entry in section.GetSection(OtherPath).GetChildren())
        {
            options.Client.Other[entry.Key] = ToJson(entry);
        }
    }

    private static JsonNode? ToJson(IConfigurationSection section)
    {
        var children = section.GetChildren().ToList();
        return children.Count == 0 ? FromText(section.Value)
            : children.Index().All(child => child.Item.Key == child.Index.ToString(CultureInfo.InvariantCulture))
                ? new JsonArray([.. children.Select(ToJson)])
            : new JsonObject(children.Select(child => KeyValuePair.Create(child.Key, ToJson(child))));
    }
}
