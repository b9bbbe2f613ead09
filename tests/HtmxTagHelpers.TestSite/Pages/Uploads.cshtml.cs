using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace HtmxTagHelpers.TestSite;

[BindProperties]
[RequestSizeLimit(200_000)]
[RequestFormLimits(MultipartBodyLengthLimit = 100_000)]
public sealed class UploadsModel : PageModel
{
    public string Note { get; set; }

    public List<IFormFile> Files { get; set; } = [];

    public IActionResult OnPost() =>
        ModelState.IsValid ? Content($"<p id=got>{Note} {Files.Count}</p>") : this.Fragment("form").WithStatus(422);
}

[ApiController]
public sealed class UploadsController : ControllerBase
{
    [HttpPost("uploads-api")]
    [RequestSizeLimit(200_000)]
    public string Take([FromForm] List<IFormFile> files) => $"{files.Count} taken";
}
