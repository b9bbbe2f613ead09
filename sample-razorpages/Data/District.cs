using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Contacts;

public sealed class District
{
    [BindNever]
    public int Id { get; set; }

    [Required(ErrorMessage = "Give a name.")]
    [StringLength(20, ErrorMessage = "A district's name has at most 20 characters.")]
    public string Name { get; set; } = "";

    public override string ToString() => Name;
}
