namespace Koine.EntityFrameworkCore.Internals;

/// <summary>What the slots of one row mean, as SQL expressions. <see cref="FieldValues"/> says the same in C#.</summary>
internal class RowSql(Layout layout, string? row, LanguageSnapshot languages)
{
    protected Layout Layout => layout;

    protected LanguageSnapshot Languages => languages;

    private SqlDialect Dialect => layout.Table.Dialect;

    public string Read(Slot slot)
    {
        if (!slot.IsOriginalColumn)
        {
            return layout.Holds(slot, languages) ? ReadStored(slot) : Dialect.Typed("NULL", slot.Mapping);
        }

        return slot.IsAttributes ? Dialect.ToText(ReadOriginal(slot.Field), slot.Field.Mapping) : ReadOriginal(slot.Field);
    }

    /// <summary>The translation into the language that the SQL expression <paramref name="language"/> gives.</summary>
    public string ValueIn(string language, TranslatedField field) => UnlessDangling(field, ReadIn(language, field));

    /// <summary>The value in that language alone, or NULL.</summary>
    public string Own(TranslatedField field, string language)
    {
        if (language != languages.Default)
        {
            return Translation(field, language);
        }

        return $"CASE WHEN {IsBorrowed(field)} THEN NULL ELSE {ToTranslate(field)} END";
    }

    /// <summary>Like <see cref="Own"/>, but of the original column's type and collation.</summary>
    public string OwnAsProperty(TranslatedField field, string language) => field.Kind == TranslatedKind.Attributes
        ? Dialect.FromText(Own(field, language), field.Mapping)
        : Dialect.Collate(Own(field, language), field.Options.Collation);

    /// <summary>The value that a reader sees, after fallback.</summary>
    public string Shown(TranslatedField field, LanguageView view)
    {
        if (view.IsDefault && view.ShowsBorrowedText(field))
        {
            return ReadOriginal(field);
        }

        var chain = view.ChainOf(field);
        var translations = chain.Where(language => language != languages.Default && layout.Holds(field.In(language), languages));
        var terms = translations.Select(language => Translation(field, language)).ToList();
        if (field.Kind == TranslatedKind.Attributes)
        {
            return MergedAttributes(field, terms);
        }

        if (chain[^1] == languages.Default && view.ShowsBorrowedText(field) && field.Options.Marker is null)
        {
            terms.Add(Read(field.Original));
        }
        else
        {
            terms.AddRange(view.IsDefault ? [Own(field, view.Tag), StandIn(field)] : [StandIn(field)]);
        }

        // An expression has no collation of its own.
        return Dialect.Collate(terms.Count == 1 ? terms[0] : $"COALESCE({string.Join(", ", terms)})", field.Options.Collation);
    }

    /// <summary>True where the row needs no translation: it has one, or has no value to translate.</summary>
    public string IsComplete(TranslatedField field, string language) =>
        $"({Own(field, language)} IS NOT NULL OR {ToTranslate(field)} IS NULL)";

    public string IsVisible(TranslatedField visibility, LanguageView view)
    {
        var slots = FieldValues.VisibilityChain(view).Select(visibility.In).Where(slot => layout.Holds(slot, languages));
        return $"COALESCE({string.Join(", ", slots.Select(Read))}, TRUE)";
    }

    /// <summary>
    /// True where the original column only holds another language's text. Comparing the two texts means that a value which plain
    /// SQL has put into the column counts as the default language's, and is not overwritten.
    /// </summary>
    public string IsBorrowed(TranslatedField field) =>
        $"(NULLIF({Read(field.Origin)}, {Dialect.Literal(languages.Default)}) IS NOT NULL " +
        $"AND {IsCopyOf(field, ReadIn(Read(field.Origin), field))})";

    /// <summary>True where the original column only holds the text of this language.</summary>
    public string IsBorrowedFrom(Slot slot) =>
        $"{Read(slot.Field.Origin)} = {Dialect.Literal(slot.Language)} AND {IsCopyOf(slot.Field, Read(slot))}";

    protected virtual string ReadOriginal(TranslatedField field) => Dialect.Column(row, field.Column!.Name);

    protected virtual string ReadStored(Slot slot) => layout.Read(row, slot);

    protected virtual string ReadIn(string language, TranslatedField field) => layout.Read(row, language, field, languages);

    private string Translation(TranslatedField field, string language) => UnlessDangling(field, Read(field.In(language)));

    private string UnlessDangling(TranslatedField field, string value)
    {
        if (field.ForeignKey is not { } foreignKey || layout.EnforcesForeignKeys)
        {
            return value;
        }

        // No constraint clears the reference when its target is deleted, so one that dangles counts as missing.
        var target = foreignKey.PrincipalKey.GetMappedConstraints().Single();
        var key = Dialect.Column("target", target.Columns[0].Name);
        return $"(SELECT {key} FROM {Dialect.Quote(target.Table.Name, target.Table.Schema)} AS target WHERE {key} = {value})";
    }

    private string ToTranslate(TranslatedField field) =>
        field.Original.IsAttributes ? Dialect.PickAttributes(field, Read(field.Original)) : Read(field.Original);

    /// <summary>True where the value is NULL or the original column holds it too.</summary>
    public string MatchesOriginal(TranslatedField field, string value)
    {
        var original = Read(field.Original);
        return field.Kind == TranslatedKind.Attributes
            ? $"{Dialect.MergeAttributes(field, original, value)} = {Dialect.MergeAttributes(field, original, "NULL")}"
            : Dialect.AreIdentical($"COALESCE({value}, {original})", original, field.Mapping);
    }

    // A text whose lender is gone cannot be told from one that plain SQL has put there since, and so is the default language's.
    private string IsCopyOf(TranslatedField field, string lent) => field.Kind == TranslatedKind.Attributes
        ? $"{lent} IS NOT NULL AND {MatchesOriginal(field, lent)}"
        : Dialect.AreIdentical(lent, Read(field.Original), field.Mapping);

    private string MergedAttributes(TranslatedField field, List<string> translations)
    {
        var merged = Enumerable.Reverse(translations)
            .Aggregate(Read(field.Original), (bag, own) => Dialect.MergeAttributes(field, bag, own));
        var anyValue = translations.Count == 0 ? merged : $"COALESCE({Read(field.Original)}, {string.Join(", ", translations)})";
        return Dialect.FromText($"CASE WHEN {anyValue} IS NOT NULL THEN {merged} END", field.Mapping);
    }

    // Testing the original also keeps the result NULL where an outer join found no row.
    private string StandIn(TranslatedField field)
    {
        var value = field.StandIn;
        var literal = Dialect.Typed(field.Mapping.GenerateSqlLiteral(value), field.Mapping);
        return value is null ? literal : $"CASE WHEN {Read(field.Original)} IS NOT NULL THEN {literal} END";
    }
}
