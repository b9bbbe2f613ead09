using System.Globalization;

namespace HtmxTagHelpers.Analyzers;

/// <summary>What a route template has between two slashes.</summary>
internal sealed class Segment
{
    /// <summary>Null unless it is text alone.</summary>
    public string? Literal { get; set; }

    /// <summary>Null unless it is one parameter alone. With neither, it is a mix such as {name}.{type}.</summary>
    public string? Parameter { get; set; }

    /// <summary>The parameters of a mix.</summary>
    public IReadOnlyList<string> Mixed { get; set; } = [];

    public IReadOnlyList<string> Constraints { get; set; } = [];

    public string? Default { get; set; }

    public bool IsOptional { get; set; }

    public bool IsCatchAll { get; set; }

    public bool CanBeLeftOut => IsOptional || IsCatchAll || Default is not null;

    /// <summary>The constraint that is known to refuse this text.</summary>
    public string? Refusal(string text) =>
        Constraints.FirstOrDefault(constraint =>
            constraint switch
            {
                "int" or "long" => !long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _),
                "guid" => !Guid.TryParse(text, out _),
                "bool" => !bool.TryParse(text, out _),
                _ => false,
            }
        );
}
