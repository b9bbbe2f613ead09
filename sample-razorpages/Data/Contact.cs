using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Contacts;

public sealed class Contact
{
    [BindNever]
    public int Id { get; set; }

    [Required(ErrorMessage = "Give a name.")]
    [StringLength(60)]
    public string Name { get; set; } = "";

    [Required(ErrorMessage = "Give an email address.")]
    [EmailAddress(ErrorMessage = "That is no email address.")]
    [StringLength(120)]
    public string Email { get; set; } = "";
}
