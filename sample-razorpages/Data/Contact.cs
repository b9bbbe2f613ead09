using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Contacts;

public sealed class Contact
{
    [BindNever]
    public int Id { get; set; }

    [Required(ErrorMessage = "Give a name.")]
    [StringLength(60, ErrorMessage = "A name has at most 60 characters.")]
    public string Name { get; set; } = "";

    [Required(ErrorMessage = "Give an email address.")]
    [EmailAddress(ErrorMessage = "That is no email address.")]
    [StringLength(120, ErrorMessage = "An email address has at most 120 characters.")]
    public string Email { get; set; } = "";

    [KnownDistrict]
    [Column("District"), ModelBinder(Name = "District")]
    public int DistrictId { get; set; }

    /// <summary>Each query loads it. A contact from a form has only the id.</summary>
    [BindNever, ValidateNever]
    public District District { get; set; } = null!;

    [BindNever]
    public bool IsStarred { get; set; }

    [BindNever]
    public Guid? PhotoId { get; set; }

    /// <summary>Counts the edits, so that one made on an outdated form is noticed.</summary>
    public int Version { get; set; }

    /// <summary>Someone else's version, which the user may choose to replace.</summary>
    [NotMapped]
    public int? TheirVersion { get; set; }

    /// <summary>The form that saved it last. Each opened form has an id, by which its retry is known.</summary>
    public Guid? FormId { get; set; }

    /// <summary>The form that added it.</summary>
    [BindNever]
    public Guid? FirstFormId { get; set; }

    [ValidateNever]
    public string Initials =>
        string.Concat(
            Name.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Take(2)
                .Select(word => StringInfo.GetNextTextElement(word))
        );
}
