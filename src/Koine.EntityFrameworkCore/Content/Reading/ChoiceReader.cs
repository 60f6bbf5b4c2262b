using System.Globalization;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What a field can be set to: the members of an enumeration, or the rows that the host's filters let a reference see.</summary>
internal sealed class ChoiceReader(ContentSession session, IForeignKey? reference, Type? enumeration, CancellationToken cancellationToken)
{
    // An untranslated text labels a row only if its name says that it is meant to be shown.
    private static readonly string[] LabelNames = ["Name", "Title", "DisplayName", "Label", "Caption"];

    public ChoiceReader(ContentSession session, ContentField choice, CancellationToken cancellationToken)
        : this(session, choice.Stored.ForeignKey, choice.Spelling.Type, cancellationToken)
    {
    }

    public ChoiceReader(ContentSession session, ContentLinks links, CancellationToken cancellationToken)
        : this(session, links.ToTarget, enumeration: null, cancellationToken)
    {
    }

    private IEnumerable<FieldChoice> Members => Enum.GetNames(enumeration!).Select(name => new FieldChoice(name, Labels.Of(name)));

    public async Task<Paged<FieldChoice>> ListAsync(Language language, RecordQuery query)
    {
        ArgumentNullException.ThrowIfNull(query);
        Paging.CheckLimit(query.Limit);
        var skipped = (int)Math.Min(Paging.ParseNumber(query.After) ?? 0, int.MaxValue - UnitQuery.MaxLimit);
        var choices = reference is null
            ? [.. Members
                .Where(member => member.Label.Contains(query.Search ?? "", StringComparison.OrdinalIgnoreCase))
                .OrderBy(member => member.Label, StringComparer.OrdinalIgnoreCase)
                .Skip(skipped)]
            : await SelectAsync(language, (rows, label) =>
            {
                session.Dialect.PrepareAlphabet(session.Context.Database.GetDbConnection(), language);
                var condition = query.Search is { Length: > 0 } search ? Paging.Search(rows, search, [label]) : "TRUE";
                var order = session.Dialect.Collate(label, session.Dialect.AlphabetCollation(language));
                return $"{condition} ORDER BY {order}, {rows.KeyList} LIMIT {query.Limit + 1} OFFSET {skipped}";
            });
        return Paging.ToPage(choices, query.Limit, _ => (skipped + query.Limit).ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Those of the values that are choices.</summary>
    public async Task<List<FieldChoice>> FindAsync(IReadOnlyCollection<string> values, Language language) => reference is null
        ? [.. Members.IntersectBy(values, member => member.Value)]
        : await SelectAsync(
            language,
            (rows, _) => rows.Key.IsAmong(rows.KeyColumns, [.. values.Select(rows.Key.Parse).OfType<object[]>()]));

    private Task<List<FieldChoice>> SelectAsync(Language language, Func<RowQuery, string, string> describeRest)
    {
        var target = reference!.PrincipalEntityType;
        var rows = new RowQuery(session, EntityRows.Of(session.Context, target), new RecordKey(reference.PrincipalKey));
        var label = FindLabel(target) is { } property ? $"COALESCE({rows.Column(property)}, {rows.StoredKey})" : rows.StoredKey;
        return rows.RunAsync(
            $"SELECT {rows.KeyList}, {label} FROM {RowQuery.Name} WHERE {describeRest(rows, label)}",
            reader =>
            {
                var id = rows.Key.Format(rows.Key.Read(reader));
                return new FieldChoice(id, Labels.TitleOf([reader.GetString(rows.KeyColumns.Count)], id));
            },
            cancellationToken,
            language);
    }

    private IProperty? FindLabel(IEntityType target)
    {
        var texts = target.GetProperties()
            .Where(property => property.ClrType == typeof(string) && property.GetRelationalTypeMapping().Converter is null)
            .ToList();
        var translated = session.Model.Find(target)?.Texts.Select(text => text.Property) ?? [];
        return translated.FirstOrDefault(texts.Contains) ?? texts.Find(property => LabelNames.Contains(property.Name));
    }
}
