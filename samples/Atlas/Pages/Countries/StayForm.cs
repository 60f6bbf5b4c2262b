using System.ComponentModel.DataAnnotations;
using Atlas.Data;

namespace Atlas.Pages.Countries;

/// <summary>What a visitor types to suggest a place. The messages are keys of <see cref="Resources.SiteText"/>.</summary>
public class StayForm
{
    [Required(ErrorMessage = "Enter a title.")]
    [StringLength(Stay.MaxTitleLength, ErrorMessage = "Use at most {1} characters.")]
    public string Title { get; set; } = "";

    // Browsers count a line break as one character but send two, which would put a text that fitted over the limit.
    [Required(ErrorMessage = "Enter a description.")]
    [StringLength(Stay.MaxDescriptionLength, ErrorMessage = "Use at most {1} characters.")]
    public string Description { get; set => field = value?.ReplaceLineEndings("\n") ?? ""; } = "";
}
