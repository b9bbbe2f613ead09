using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;

namespace HtmxTagHelpers;

/// <summary>Turns objects into the names and texts that model binding reads back as equal values.</summary>
internal static class BindableValues
{
    /// <summary>The entries of any dictionary or sequence of pairs, or else an object's properties.</summary>
    public static IEnumerable<KeyValuePair<string, object?>> Entries(object source)
    {
        if (Pairs(source) is { } pairs)
        {
            return source is ICollection or ICollection<KeyValuePair<string, object?>> ? pairs : Measured(pairs);
        }

        if (source is IEnumerable || IsScalar(source))
        {
            throw new HtmxException(
                $"A {source.GetType().Name} has no names for its values. "
                    + $"Give an object such as new {{ id = 1 }}, or a dictionary."
            );
        }

        return new RouteValueDictionary(source);
    }

    /// <summary>
    /// Adds a value to a URL's values. A list of simple values repeats its key, which every kind of endpoint binds.
    /// </summary>
    public static void AddRouteValue(RouteValueDictionary values, string name, object? value)
    {
        RequireRoom(values.Count);
        if (value is null || IsScalar(value))
        {
            var budget = new ValueBudget();
            values[name] = value is null ? null : TextOf(value, boundByCulture: false, ref budget);
        }
        else if (AsSimpleList(value) is { } list)
        {
            values[name] = list;
        }
        else
        {
            AddFlattened(values, name, value);
        }
    }

    public static string[]? AsSimpleList(object? value, int limit = Limits.ValueCharacters)
    {
        if (value is not IEnumerable items || IsScalar(value) || Pairs(value) is not null)
        {
            return null;
        }

        var budget = new ValueBudget(limit);
        List<string> texts = [];
        foreach (var item in Bounded(items.Cast<object?>()))
        {
            if (item is null || !IsScalar(item))
            {
                return null;
            }

            texts.Add(TextOf(item, boundByCulture: false, ref budget));
        }

        return [.. texts];
    }

    /// <summary>
    /// Gives each simple value inside <paramref name="value"/> under a name such as <c>order.Lines[0].Price</c>.
    /// </summary>
    public static void Flatten(
        string name,
        object? value,
        bool boundByCulture,
        Action<string, string> add,
        ref ValueBudget budget,
        int depth = 0
    )
    {
        // Also for a null: shared nodes can make a billion of those.
        budget.Spend(name.Length);
        if (depth > Limits.ValueDepth)
        {
            throw new HtmxException(
                $"The value '{name.Split('.', '[')[0]}' is nested more than {Limits.ValueDepth} levels deep, "
                    + "or refers to itself. Send only the properties that the handler needs."
            );
        }

        if (value is null)
        {
            return;
        }

        if (value is JsonElement or JsonNode)
        {
            throw new HtmxException(
                $"The value '{name}' is JSON, which model binding does not read from a form. "
                    + "Give an object, or its text as a string."
            );
        }

        if (IsScalar(value))
        {
            add(name, TextOf(value, boundByCulture, ref budget));
        }
        else if (Pairs(value) is { } pairs)
        {
            foreach (var (key, item) in pairs)
            {
                Flatten($"{name}[{key}]", item, boundByCulture, add, ref budget, depth + 1);
            }
        }
        else if (value is IEnumerable items)
        {
            var index = 0;
            foreach (var item in Bounded(items.Cast<object?>()))
            {
                // Binding stops at the first missing index, so a null keeps its place.
                var itemName = string.Create(CultureInfo.InvariantCulture, $"{name}[{index++}]");
                Flatten(itemName, item ?? "", boundByCulture, add, ref budget, depth + 1);
            }
        }
        else
        {
            foreach (var (key, item) in new RouteValueDictionary(value))
            {
                Flatten($"{name}.{key}", item, boundByCulture, add, ref budget, depth + 1);
            }
        }
    }

    // A method of its own, so that simple values do not pay for the closure.
    private static void AddFlattened(RouteValueDictionary values, string name, object value)
    {
        // A null is not written, but tells a kept query that the whole value is the element's own.
        values.TryAdd(name, null);

        // Read to its end first: this dictionary searches all its keys for each new one, so an endless value would take minutes.
        List<(string Key, string Text)> fields = [];
        var budget = new ValueBudget();
        Flatten(name, value, boundByCulture: false, (key, text) => fields.Add((key, text)), ref budget);
        RequireRoom(values.Count + fields.Count);
        fields.ForEach(field => values[field.Key] = field.Text);
    }

    private static void RequireRoom(int keys)
    {
        if (keys > Limits.RouteValues)
        {
            throw new HtmxException(
                $"The URL has more than {Limits.RouteValues} values, or they have no end. Keep the data on the server, and send its id."
            );
        }
    }

    /// <summary>A caller keeps the entries before it writes them, so those of a lazy sequence are counted as they come.</summary>
    private static IEnumerable<KeyValuePair<string, object?>> Measured(IEnumerable<KeyValuePair<string, object?>> pairs)
    {
        var budget = new ValueBudget();
        foreach (var pair in pairs)
        {
            // One level only: a lazy value may be readable just once.
            budget.Spend(pair.Key.Length + ((pair.Value as string)?.Length ?? 0));
            yield return pair;
        }
    }

    private static string TextOf(object scalar, bool boundByCulture, ref ValueBudget budget)
    {
        // Before Base64 makes a copy that is larger still.
        budget.Spend((scalar as byte[])?.Length ?? 0);
        var text = BindableText.Of(scalar, boundByCulture);
        if (scalar is not (string or bool or IFormattable or byte[]))
        {
            RequireOwnText(scalar, text);
        }

        budget.Spend(scalar is byte[] ? 0 : text.Length);
        return text;
    }

    /// <summary>No TryParse reads "OrderId { Value = 7 }", and the handler would get 0 in silence.</summary>
    private static void RequireOwnText(object scalar, string text)
    {
        var type = scalar.GetType();
        var method = type.GetMethod(nameof(ToString), Type.EmptyTypes)!;
        var isDefault =
            method.IsDefined(typeof(CompilerGeneratedAttribute))
            || method.DeclaringType == typeof(object)
            || method.DeclaringType == typeof(ValueType);
        if (isDefault && text == scalar.ToString())
        {
            throw new HtmxException(
                $"A {type.Name} is read from one piece of text, but would be sent as '{text}'. "
                    + "Give it a ToString() whose text its TryParse reads."
            );
        }
    }

    /// <summary>Whether model binding reads the value from one piece of text.</summary>
    private static bool IsScalar(object value) =>
        value switch
        {
            string or bool or IFormattable or byte[] => true,
            IEnumerable => false,
            _ => CanBeParsed(value.GetType()),
        };

    private static bool CanBeParsed(Type type)
    {
        if (type.IsDefined(typeof(CompilerGeneratedAttribute)))
        {
            return false;
        }

        return TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string))
            || type.GetMember(
                "TryParse",
                BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy
            ).Length > 0
            || Array.Exists(type.GetInterfaces(), face =>
                face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IParsable<>)
            );
    }

    private static IEnumerable<KeyValuePair<string, object?>>? Pairs(object source) =>
        source switch
        {
            IEnumerable<KeyValuePair<string, object?>> pairs => Bounded(pairs),
            IDictionary dictionary => dictionary.Keys.Cast<object>().Select(key => Pair(key, dictionary[key])),
            IEnumerable items when Array.Exists(source.GetType().GetInterfaces(), IsSequenceOfPairs) => Bounded(
                    items.Cast<object>()
                )
                .Select(item => new RouteValueDictionary(item))
                .Select(pair => Pair(pair["Key"]!, pair["Value"])),
            _ => null,
        };

    private static IEnumerable<T> Bounded<T>(IEnumerable<T> items) =>
        items is ICollection<T>
            ? items
            : items.Select((item, index) => index < Limits.SequenceItems ? item : throw Endless());

    private static HtmxException Endless() =>
        new(
            $"A sequence has more than {Limits.SequenceItems} items, or no end. "
                + "Send only the items that the handler needs, with Take()."
        );

    private static bool IsSequenceOfPairs(Type type) =>
        type.IsGenericType
        && type.GetGenericTypeDefinition() == typeof(IEnumerable<>)
        && type.GenericTypeArguments[0] is { IsGenericType: true } item
        && item.GetGenericTypeDefinition() == typeof(KeyValuePair<,>);

    private static KeyValuePair<string, object?> Pair(object key, object? value) =>
        new(BindableText.Of(key, boundByCulture: false), value);
}
