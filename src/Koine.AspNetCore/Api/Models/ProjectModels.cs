using System.ComponentModel;
using System.Text.Json.Serialization;
using Koine.Strings;
using Koine.Strings.Projects;

namespace Koine.AspNetCore.Api.Models;

internal sealed record ProjectModel(
    string Name,
    string DefaultLanguage,
    IReadOnlyList<string> Languages,
    IReadOnlyDictionary<string, IReadOnlyList<string>> Fallbacks,
    bool Public,
    string? Inherits,
    bool ApprovedOnly,
    bool KeepEmpty,
    int? CurrentRelease,
    string Version)
{
    public static ProjectModel Of(IStringProject project) => new(
        project.Name,
        project.Settings.Languages[0],
        project.Settings.Languages,
        project.Settings.Fallbacks,
        project.Settings.IsPublic,
        project.Settings.Inherits,
        project.Settings.ApprovedOnly,
        project.Settings.KeepEmpty,
        project.CurrentRelease,
        project.Version);
}

/// <summary>Settings to change. What is left out stays, so that an older script cannot reset what it does not know of.</summary>
internal sealed class ProjectRequest
{
    private bool _namesInherits;

    [Description("The language of the source texts. Without it, a new project's first language.")]
    public string? DefaultLanguage { get; set; }

    [Description("All the languages. The texts of one that is left out are hidden, not deleted.")]
    public List<string>? Languages { get; set; }

    [Description("For a language, those to try before its parents and the default.")]
    public Dictionary<string, IReadOnlyList<string>>? Fallbacks { get; set; }

    [Description("Whether the bundles need no token.")]
    public bool? Public { get; set; }

    [Description("The project whose texts fill this one's gaps; null for none.")]
    public string? Inherits
    {
        get;
        set => (field, _namesInherits) = (value, true);
    }

    [Description("Whether translations are published only once approved.")]
    public bool? ApprovedOnly { get; set; }

    [Description("Whether an empty string in an imported file is a translation.")]
    public bool? KeepEmpty { get; set; }

    [Description("Ignored, like currentRelease and version, so that what was read can be sent back.")]
    public string? Name { get; set; }

    public int? CurrentRelease { get; set; }

    public string? Version { get; set; }

    public ProjectSettings ApplyTo(IStringProject? existing)
    {
        var old = existing?.Settings ?? new ProjectSettings { Languages = [] };
        var listed = Languages ?? old.Languages;
        var first = DefaultLanguage ?? existing?.Languages.Default.Tag;
        var others = listed.Where(tag => first is null || !IsSameLanguage(tag, first));
        var settings =
            ProjectRules.Normalize(new ProjectSettings { Languages = first is null ? listed : [first, .. others] }, existing?.Languages);
        return settings with
        {
            Fallbacks = Fallbacks ?? old.Fallbacks
                .Where(pair => settings.Languages.Contains(pair.Key))
                .ToDictionary(pair => pair.Key, IReadOnlyList<string> (pair) => [.. pair.Value.Intersect(settings.Languages)]),
            IsPublic = Public ?? old.IsPublic,
            Inherits = _namesInherits ? Inherits : old.Inherits,
            ApprovedOnly = ApprovedOnly ?? old.ApprovedOnly,
            KeepEmpty = KeepEmpty ?? old.KeepEmpty,
        };
    }

    private static bool IsSameLanguage(string? left, string right) =>
        Language.TryParse(left, out var one) && Language.TryParse(right, out var other) && one == other;
}

internal sealed record ProgressModel(int Total, int Missing, int Draft, int Machine, int Translated, int Approved, int Outdated)
{
    public static ProgressModel Of(LanguageProgress counts) =>
        new(counts.Total, counts.Missing, counts.Draft, counts.Machine, counts.Translated, counts.Approved, counts.Outdated);
}

internal sealed record ReleaseModel(
    int Number,
    string? Note,
    string Actor,
    DateTimeOffset At,
    [property: JsonPropertyName("current")] bool IsCurrent)
{
    public static ReleaseModel Of(Release release, int? current) =>
        new(release.Number, release.Note, release.Actor, release.At, release.Number == current);
}

internal sealed record ReleaseRequest(string? Note = null);

internal sealed record CurrentReleaseRequest(int? Number);
