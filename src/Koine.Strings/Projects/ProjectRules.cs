using Koine.Strings.Storage;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Projects;

/// <summary>Keeps settings consistent with themselves, with the project's keys, and with other projects.</summary>
internal static class ProjectRules
{
    /// <summary>The project's language that a tag names.</summary>
    public static Language Require(this LanguageSet languages, string tag) => languages.Find(tag) ?? throw StringStoreException.Invalid(
        $"'{InputRules.Shorten(tag)}' is not one of the project's languages ({languages}). Use one of them, or add it to the project.");

    /// <summary>The settings in canonical spelling.</summary>
    /// <param name="settings">The settings as they were given.</param>
    /// <param name="known">The languages so far. Texts are stored by tag, so another spelling of one must not replace it.</param>
    public static ProjectSettings Normalize(ProjectSettings settings, LanguageSet? known)
    {
        var languages = new List<Language>();
        foreach (var tag in settings.Languages)
        {
            if (!Language.TryParse(tag, out var language))
            {
                throw StringStoreException.Invalid(
                    $"'{InputRules.Shorten(tag ?? "")}' is not a language tag. Write it like 'de' or 'pt-BR'.");
            }

            if (languages.Exists(other => other.WithScript == language.WithScript))
            {
                throw StringStoreException.Invalid($"The language '{language}' is listed twice. Remove one spelling.");
            }

            languages.Add(known?.FirstOrDefault(other => other.WithScript == language.WithScript) ?? language);
        }

        if (languages.Count == 0)
        {
            throw StringStoreException.Invalid("A project needs a language. Name at least its default language.");
        }

        var tags = languages.ConvertAll(language => language.Tag);
        var set = new LanguageSet(tags);
        var fallbacks = new SortedDictionary<string, IReadOnlyList<string>>(StringComparer.Ordinal);
        foreach (var (language, others) in settings.Fallbacks)
        {
            fallbacks[set.Require(language).Tag] = [.. (others ?? []).Select(other => set.Require(other ?? "").Tag)];
        }

        var inherits = string.IsNullOrEmpty(settings.Inherits) ? null : InputRules.ProjectName(settings.Inherits);
        return settings with { Languages = tags, Fallbacks = fallbacks, Inherits = inherits };
    }

    /// <summary>Checks normalized settings against the database, which must be locked against other changes of settings.</summary>
    public static async Task CheckAsync(
        StringsContext db,
        ProjectState project,
        ProjectSettings settings,
        CancellationToken cancellationToken)
    {
        var id = project.Row.Id;
        var before = project.Languages.Default.Tag;
        if (settings.Languages[0] != before && await db.Keys.AnyAsync(key => key.ProjectId == id, cancellationToken))
        {
            throw StringStoreException.Conflict(
                $"The default language cannot change from '{before}' to '{settings.Languages[0]}', since the project has keys whose "
                + $"translations were made from '{before}'. Export the texts, and import them into a new project.");
        }

        for (var name = settings.Inherits; name is not null;)
        {
            if (name == project.Row.Name)
            {
                throw StringStoreException.Invalid($"'{name}' would inherit from itself. Choose a project that does not inherit from it.");
            }

            var ancestor = await ProjectState.FindAsync(db, name, cancellationToken)
                ?? throw StringStoreException.Invalid($"There is no project '{name}' to inherit from. Create or restore it first.");
            name = ancestor.Settings.Inherits;
        }
    }

    public static async Task CheckHasNoHeirsAsync(StringsContext db, string name, CancellationToken cancellationToken)
    {
        var projects = await db.LiveProjects.ToListAsync(cancellationToken);
        if (projects.Find(row => new ProjectState(row).Settings.Inherits == name) is { } heir)
        {
            throw StringStoreException.Conflict(
                $"The project '{heir.Name}' inherits from '{name}' and would lose text. Change that first.");
        }
    }

    public static void CheckVersion(string name, ProjectState? project, string? expected)
    {
        if (expected is not null && expected != Numbers.Format(project?.Row.SettingsVersion ?? 0))
        {
            throw new StringStoreException(
                StringStoreError.VersionMismatch,
                $"Someone else has created, changed or deleted the project '{name}'. Read it again, and then decide.");
        }
    }
}
