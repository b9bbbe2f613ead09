using System.ComponentModel;
using System.Reflection;

namespace HtmxTagHelpers;

/// <summary>
/// Checks one entry of the configuration, because the binder's own errors name neither key nor remedy.
/// </summary>
internal static class SettingCheck
{
    /// <param name="key">The key below the section, such as <c>Client:Timeout</c>.</param>
    /// <param name="value">Its text, if it has one.</param>
    public static void Require(string key, string? value)
    {
        var type = TypeOf(key);
        if (!string.IsNullOrEmpty(value) && !Converts(value, type))
        {
            throw new HtmxException($"{HtmxConfiguration.SectionName}:{key} is '{value}'. {WhatItTakes(type, value)}");
        }
    }

    private static Type TypeOf(string key)
    {
        var type = typeof(HtmxOptions);
        var path = HtmxConfiguration.SectionName;
        foreach (var name in key.Split(':'))
        {
            type = ItemTypeOf(type) ?? PropertyOf(type, path, name).PropertyType;
            type = Nullable.GetUnderlyingType(type) ?? type;
            path = $"{path}:{name}";
        }

        return type;
    }

    private static PropertyInfo PropertyOf(Type type, string path, string name)
    {
        if (!IsSection(type))
        {
            throw new HtmxException($"{path} has a key '{name}', but it takes one value.");
        }

        return Array.Find(type.GetProperties(), property =>
            property.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        )
            ?? throw new HtmxException(
                $"{path}:{name} is no setting.{Spelling.Suggest(name, KeysOf(type))} {WhatItTakes(type, name)}"
            );
    }

    private static bool Converts(string value, Type type)
    {
        // The converter would add up the numbers of a list of names.
        var isListOfNames = type.IsEnum && value.Contains(',');
        return !isListOfNames && ItemTypeOf(type) is null && WhyNot(value, type) is null;
    }

    private static string? WhyNot(string value, Type type)
    {
        try
        {
            TypeDescriptor.GetConverter(type).ConvertFromInvariantString(value);
            return null;
        }
        catch (Exception error)
            when (error
                    is FormatException
                        or NotSupportedException
                        or ArgumentException
                        or OverflowException
                        or HtmxException
            )
        {
            return error.Message;
        }
    }

    private static string WhatItTakes(Type type, string value) =>
        type switch
        {
            { IsEnum: true } => $"It takes one of {string.Join(", ", Enum.GetNames(type))}.",
            _ when type == typeof(bool) => "It takes true or false.",
            _ when type == typeof(TimeSpan) => "It takes a time as hours:minutes:seconds, such as 00:00:30.",
            _ when ItemTypeOf(type) is { } item => $"It takes a list of {string.Join(", ", Enum.GetNames(item))}.",
            _ when IsSection(type) => $"The keys there are {string.Join(", ", KeysOf(type))}.",
            _ => WhyNot(value, type)!,
        };

    private static Type? ItemTypeOf(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ISet<>) ? type.GenericTypeArguments[0] : null;

    private static bool IsSection(Type type) => !TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string));

    private static string[] KeysOf(Type type) => Array.ConvertAll(type.GetProperties(), property => property.Name);
}
