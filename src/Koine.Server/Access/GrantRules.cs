using Koine.Strings;
using Koine.Strings.Storage;

namespace Koine.Server.Access;

/// <summary>Checks the grants that someone asks for, and spells them as they are compared.</summary>
internal sealed class GrantRules(IStringStore store)
{
    private const int MaxGrants = 500;

    /// <exception cref="AccessException">A grant could never apply.</exception>
    public async Task<IReadOnlyList<Grant>> NormalizeAsync(IReadOnlyList<Grant?>? grants, CancellationToken cancellationToken)
    {
        if (grants is null or { Count: 0 or > MaxGrants })
        {
            throw AccessException.Invalid($"Give from 1 to {MaxGrants} grants, as in \"grants\": [{{\"role\": \"translator\"}}].");
        }

        var normalized = new List<Grant>();
        foreach (var grant in grants)
        {
            if (grant is null || !Enum.IsDefined(grant.Role))
            {
                throw AccessException.Invalid("Each grant needs one role: admin, developer, reviewer, translator or reader.");
            }

            if (grant.Project is not null && !InputRules.IsProjectName(grant.Project))
            {
                throw AccessException.Invalid($"'{grant.Project}' is not a project's name. Leave the project out to grant all of them.");
            }

            normalized.Add(new Grant(grant.Role, grant.Project?.ToLowerInvariant(), await SpellLanguageAsync(grant, cancellationToken)));
        }

        return [.. normalized.Distinct()];
    }

    private async Task<string?> SpellLanguageAsync(Grant grant, CancellationToken cancellationToken)
    {
        if (grant.Language is null)
        {
            return null;
        }

        if (grant.Role is not (Role.Translator or Role.Reviewer))
        {
            throw AccessException.Invalid("Only translators and reviewers can be limited to a language. Leave the language out.");
        }

        if (!Language.TryParse(grant.Language, out var language))
        {
            throw AccessException.Invalid($"'{grant.Language}' is not a language tag. Write it like 'de', 'pt-BR' or 'zh-Hans'.");
        }

        // A project may be granted before it exists.
        if (grant.Project is null || await store.FindProjectAsync(grant.Project, cancellationToken) is not { } project)
        {
            return language.Tag;
        }

        return project.Languages.Find(language.Tag)?.Tag ?? throw AccessException.Invalid(
            $"'{language}' is not one of the languages of '{project.Name}' ({project.Languages}). Use one of them, or add it first.");
    }
}
