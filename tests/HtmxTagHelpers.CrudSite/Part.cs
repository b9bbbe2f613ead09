using System.ComponentModel.DataAnnotations;

namespace HtmxTagHelpers.CrudSite;

public sealed record Part : IValidatableObject
{
    public int Id { get; set; }

    [Required]
    [NotReserved]
    public string Name { get; set; } = "";

    [Range(0, 100)]
    public int Least { get; set; }

    public int Most { get; set; }

    public int Version { get; set; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Most < Least ? [new("Most is below Least.", [nameof(Most)])] : [];
}

/// <summary>A rule that only the server knows, whose message holds the user's text.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NotReservedAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
        value is string name && name.Contains("admin") ? new($"{name} is reserved.") : ValidationResult.Success;
}
