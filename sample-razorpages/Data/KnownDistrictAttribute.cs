using System.ComponentModel.DataAnnotations;

namespace Contacts;

/// <summary>The value is the id of a stored district.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class KnownDistrictAttribute : ValidationAttribute
{
    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
        value is int id && validationContext.GetRequiredService<ContactsDb>().Districts.Any(one => one.Id == id)
            ? ValidationResult.Success
            : new("Choose one of the districts.");
}
