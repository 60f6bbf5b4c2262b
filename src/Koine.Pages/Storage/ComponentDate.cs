namespace Koine.Pages.Storage;

/// <summary>When what a component shows in a language last changed.</summary>
internal sealed class ComponentDate
{
    public int ComponentId { get; set; }

    public string Language { get; set; } = "";

    public string Fingerprint { get; set; } = "";

    public DateTime ModifiedAt { get; set; }
}
