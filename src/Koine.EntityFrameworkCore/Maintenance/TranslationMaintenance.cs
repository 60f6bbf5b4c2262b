using Koine.EntityFrameworkCore.Internals;

namespace Koine;

/// <summary>
/// Changes translations throughout a database. Each task works in batches with a transaction each, inside the database, and can be
/// interrupted and run again. Query filters do not apply.
/// </summary>
/// <param name="context">A context with <c>UseTranslations</c>.</param>
/// <param name="options">Dry run, progress, batch size and the like.</param>
public sealed class TranslationMaintenance(DbContext context, MaintenanceOptions? options = null)
{
    private readonly TranslationSession _session = TranslationSession.Of(context);
    private readonly MaintenanceOptions _options = options ?? new MaintenanceOptions();

    private LanguageSnapshot Languages => _session.Languages;

    /// <summary>Gives a language the original text wherever it has none.</summary>
    public Task<IReadOnlyList<MaintenanceResult>> FillAsync(string language, CancellationToken cancellationToken = default)
    {
        var target = NotDefault(Languages.Get(language));
        return Runner(cancellationToken).RunAsync(table => LanguageTransfers.Fill(table, target));
    }

    /// <summary>Copies one language into another, which may be the default.</summary>
    public Task<IReadOnlyList<MaintenanceResult>> CopyAsync(string from, string to, CancellationToken cancellationToken = default)
    {
        var (source, target) = Different(Languages.Get(from), Languages.Get(to));
        return Runner(cancellationToken).RunAsync(table => LanguageTransfers.Copy(table, source, target, _options.Overwrite));
    }

    /// <summary>Moves what is stored under one tag, which need not be configured any more, to a configured language.</summary>
    public Task<IReadOnlyList<MaintenanceResult>> RenameAsync(string from, string to, CancellationToken cancellationToken = default)
    {
        var (source, target) = Different(NotDefault(StoredTag(from)), Languages.Get(to));
        return Runner(cancellationToken).RunAsync(table => LanguageTransfers.Rename(table, source, target, _options.Overwrite));
    }

    /// <summary>Deletes all translations into a language, which need not be configured any more. Original columns stay.</summary>
    public Task<IReadOnlyList<MaintenanceResult>> RemoveAsync(string language, CancellationToken cancellationToken = default)
    {
        var tag = NotDefault(StoredTag(language));
        return Runner(cancellationToken).RunAsync(table => LanguageTransfers.Remove(table, tag));
    }

    /// <summary>
    /// Puts a language into the original columns, and keeps the one that they hold as a translation. Stop the application, put the
    /// language first in the <see cref="LanguageSet"/>, and run this.
    /// </summary>
    public Task<IReadOnlyList<MaintenanceResult>> ChangeDefaultAsync(string language, CancellationToken cancellationToken = default) =>
        new DefaultLanguageChange(Runner(cancellationToken), Languages.Get(language)).RunAsync();

    /// <summary>Moves all translations out of an earlier layout into the one that the model has now.</summary>
    /// <param name="from">The earlier layout. <c>KeepTranslationsIn</c> keeps migrations from dropping it meanwhile.</param>
    /// <param name="name">The name that was given to <c>StoreTranslationsIn</c> for it, if any.</param>
    /// <param name="cancellationToken">Stops the task between batches.</param>
    public Task<IReadOnlyList<MaintenanceResult>> MoveAsync(
        TranslationStorage from,
        string? name = null,
        CancellationToken cancellationToken = default) =>
        Runner(cancellationToken).RunAsync(table => LayoutTransfers.MoveAsync(table, from, name, _options.Overwrite));

    /// <summary>
    /// Brings translations that another tool wrote into Koine's form, in place: tags such as <c>de_de</c> become the configured
    /// language's, and what is stored under the default language goes into the original column.
    /// </summary>
    /// <param name="emptyIsMissing">Removes empty strings, which other tools store for a missing translation.</param>
    /// <param name="cancellationToken">Stops the task between batches.</param>
    public Task<IReadOnlyList<MaintenanceResult>> AdoptAsync(bool emptyIsMissing = false, CancellationToken cancellationToken = default) =>
        Runner(cancellationToken).RunAsync(table => LayoutTransfers.AdoptAsync(table, emptyIsMissing, _options.Overwrite));

    /// <summary>Reports where the database differs from the model. It changes nothing.</summary>
    public Task<IReadOnlyList<TranslationFinding>> CheckAsync(CancellationToken cancellationToken = default) =>
        DatabaseCheck.RunAsync(Runner(cancellationToken));

    /// <summary>
    /// Adds the rows of a JSON fixture, and updates those whose keys exist. It is one transaction: a mistake changes nothing.
    /// </summary>
    /// <param name="json">An object with an array of rows for each entity type.</param>
    /// <param name="language">The language of the plain values, if it is not the default.</param>
    /// <param name="population">Which other languages get a copy of them.</param>
    /// <param name="cancellationToken">Stops the task, and undoes it.</param>
    /// <exception cref="InvalidDataException">The fixture is malformed or does not fit the model.</exception>
    public Task<IReadOnlyList<MaintenanceResult>> LoadFixtureAsync(
        Stream json,
        string? language = null,
        FixturePopulation population = FixturePopulation.None,
        CancellationToken cancellationToken = default) =>
        new FixtureLoader(Runner(cancellationToken), language is null ? Languages.Default : Languages.Get(language), population)
            .LoadAsync(json);

    /// <summary>Writes the rows of the translated entity types, or of those in the options, with all translations.</summary>
    public Task<IReadOnlyList<MaintenanceResult>> DumpFixtureAsync(
        Stream json,
        FixtureStyle style = FixtureStyle.TranslationsObject,
        CancellationToken cancellationToken = default) =>
        new FixtureDumper(Runner(cancellationToken), style).DumpAsync(json);

    private static (string, string) Different(string from, string to) =>
        from != to ? (from, to) : throw new ArgumentException($"Both languages are '{from}'. Name two different ones.", nameof(to));

    // Taken as it is spelled, so that "de_DE" can be renamed to "de".
    private static string StoredTag(string language)
    {
        Language.Parse(language);
        return language.Trim();
    }

    private string NotDefault(string language) => language != Languages.Default
        ? language
        : throw new ArgumentException(
            $"'{language}' is the default language, whose text is the original column. Name another.",
            nameof(language));

    private MaintenanceRunner Runner(CancellationToken cancellationToken) =>
        new(_session, _options, Execution.Asynchronous(cancellationToken));
}
