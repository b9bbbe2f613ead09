using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>Reads the configuration section. A key that does not exist is an error, so a typo is not ignored.</summary>
internal sealed class HtmxConfiguration(IConfiguration? configuration = null) : IConfigureOptions<HtmxOptions>
{
    public const string SectionName = "Htmx";
    private const string OtherPath = "Client:Other";

    /// <summary>Configuration holds only text, where htmx needs booleans, numbers and lists.</summary>
    public static JsonNode? FromText(string? text)
    {
        if (bool.TryParse(text, out var flag))
        {
            return flag;
        }

        try
        {
            return text is null ? null : JsonNode.Parse(text);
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

        var typed = section.AsEnumerable(makePathsRelative: true).Where(entry => !IsOther(entry.Key)).ToList();
        foreach (var (key, value) in typed)
        {
            SettingCheck.Require(key, value);
        }

        Bind(typed, options);
        foreach (var entry in section.GetSection(OtherPath).GetChildren())
        {
            options.Client.Other[entry.Key] = ToJson(entry);
        }
    }

    private static bool IsOther(string key) =>
        $"{key}:".StartsWith($"{OtherPath}:", StringComparison.OrdinalIgnoreCase);

    private static void Bind(IEnumerable<KeyValuePair<string, string?>> entries, HtmxOptions options)
    {
        try
        {
            var settings = new ConfigurationBuilder().AddInMemoryCollection(entries).Build();
            settings.Bind(options, binder => binder.ErrorOnUnknownConfiguration = true);
        }
        catch (InvalidOperationException error)
        {
            throw new HtmxException(
                $"The configuration section '{SectionName}' cannot be read: {error.Message}",
                error
            );
        }
    }

    private static JsonNode? ToJson(IConfigurationSection section)
    {
        var children = section.GetChildren().ToList();
        if (children.Count == 0)
        {
            return FromText(section.Value);
        }

        var isList = children
            .Index()
            .All(child => child.Item.Key == child.Index.ToString(CultureInfo.InvariantCulture));
        return isList
            ? new JsonArray([.. children.Select(ToJson)])
            : new JsonObject(children.Select(child => KeyValuePair.Create(child.Key, ToJson(child))));
    }
}
