namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Messages that more than one place raises.</summary>
internal static class Errors
{
    public const string UseTranslationsIsMissing =
        "This context does not use translations. Add them to its options, after the provider: " +
        "options.UseSqlite(…).UseTranslations(new LanguageSet(\"en\", \"de\")).";

    public static string NameOf(IReadOnlyPropertyBase property) =>
        property.DeclaringType is IReadOnlyComplexType complex
            ? $"{NameOf(complex.ComplexProperty)}.{property.Name}"
            : $"{property.DeclaringType.ShortName()}.{property.Name}";

    public static InvalidOperationException NotTranslated(string name) =>
        new($"'{name}' is not translated. Call Translate for it in OnModelCreating.");

    public static InvalidOperationException IsNull(IReadOnlyPropertyBase container) =>
        new($"'{NameOf(container)}' is null, so it has no translations. Give it a value first.");

    public static InvalidOperationException UnknownLanguage(string entityName) => new(
        $"This '{entityName}' was attached to the context, so Koine cannot tell which language its text is in, and saving it " +
        "could overwrite another language. Say so with db.UpdateInLanguage(entity, \"de\") or " +
        "db.Entry(entity).AssumeLanguage(\"de\"), or load the entity and change it.");
}
