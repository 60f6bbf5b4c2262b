namespace Koine.Formats.Xliff;

/// <summary>Converts between entries and units. A plural entry has a unit for each form, and the first holds the notes.</summary>
internal static class XliffEntries
{
    public const string PathMark = "path";
    public const string ContextMark = "context";
    public const string PluralMark = "plural";

    private const string OrdinalMark = "ordinal";
    private const string NoSourceMark = "no-source";
    private const string SingularMark = "singular";
    private const string FlagsMark = "flags";

    /// <param name="entry">The entry.</param>
    /// <param name="language">The language of its translation.</param>
    /// <param name="existing">The units that the file has for it, whose plural forms keep their places.</param>
    public static List<XliffUnit> ToUnits(CatalogEntry entry, Language? language, IEnumerable<XliffUnit> existing)
    {
        var isPlural = PluralLayout.HasForms(entry);
        var kept = existing.Select(unit => unit.Category).OfType<PluralCategory>().ToList();
        List<PluralCategory?> categories = !isPlural ? [null]
            : [.. kept.Count > 0 ? kept.Union(entry.Plurals?.Categories ?? []) : PluralLayout.ForEditing(entry, language)];
        return categories.ConvertAll(category =>
        {
            var isFirst = category == categories[0];
            return new XliffUnit(entry.Key, category)
            {
                Source = PluralLayout.SourceOf(entry, category) ?? entry.Key.Name,
                Target = category is null ? entry.Translation : entry.Plurals?[category.Value],
                State = entry.State == TranslationState.Missing ? TranslationState.Translated : entry.State,
                Notes = isFirst ? NotesOf(entry) : [],
                IsLocked = entry.Flags.Contains(XliffUnit.NoTranslateFlag),
                Marks = MarksOf(entry, category, isFirst, hasSingular: categories.Contains(PluralCategory.One)),
            };
        });
    }

    public static CatalogEntry ToEntry(List<XliffUnit> units)
    {
        var first = units[0];
        var translated = units.FindAll(unit => unit.Target is not null);
        var entry = new CatalogEntry(first.Key)
        {
            Source = first.Source,
            IsOrdinal = first.Marks.ContainsKey(OrdinalMark),
            State = translated.Count == 0 ? TranslationState.Translated : translated.Min(unit => unit.State),
        };
        if (first.Category is null)
        {
            entry.Translation = first.Target;
        }
        else
        {
            entry.Source =
                units.Find(unit => unit.Category == PluralCategory.One)?.Source
                ?? first.Marks.GetValueOrDefault(SingularMark, first.Source);
            entry.SourcePlural = units.FindLast(unit => unit.Category != PluralCategory.One)?.Source ?? first.Source;
            entry.Plurals = new PluralTexts(translated.Select(unit => (unit.Category!.Value, unit.Target!)));
        }

        if (first.Marks.ContainsKey(NoSourceMark))
        {
            entry.Source = null;
            entry.SourcePlural = null;
        }

        foreach (var note in units.SelectMany(unit => unit.Notes))
        {
            (
                note.Kind == XliffNoteKind.Note ? entry.Notes
                : note.Kind == XliffNoteKind.Comment ? entry.Comments
                : entry.References
            ).Add(note.Text);
        }

        var flags = first
            .Marks.GetValueOrDefault(FlagsMark, "")
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Array.ForEach(first.IsLocked ? [.. flags, XliffUnit.NoTranslateFlag] : flags, entry.Flags.Add);
        return entry;
    }

    private static List<XliffNote> NotesOf(CatalogEntry entry) =>
    [
        .. entry.References.Select(text => new XliffNote(XliffNoteKind.Reference, text)),
        .. entry.Notes.Where(text => text.Length > 0).Select(text => new XliffNote(XliffNoteKind.Note, text)),
        .. entry.Comments.Where(text => text.Length > 0).Select(text => new XliffNote(XliffNoteKind.Comment, text)),
    ];

    private static Dictionary<string, string> MarksOf(CatalogEntry entry, PluralCategory? category, bool isFirst, bool hasSingular)
    {
        var flags = string.Join(", ", entry.Flags.Where(flag => flag != XliffUnit.NoTranslateFlag));
        (string Name, string? Value)[] marks =
        [
            (PathMark, entry.Key.IsNested ? entry.Key.ToPathString() : null),
            (ContextMark, entry.Key.Context),
            (PluralMark, category?.ToKeyword()),
            (OrdinalMark, entry.IsOrdinal ? "yes" : null),
            (NoSourceMark, entry.Source is null ? "yes" : null),
            (SingularMark, isFirst && category is not null && !hasSingular ? entry.Source : null),
            (FlagsMark, isFirst && flags.Length > 0 ? flags : null),
        ];
        return marks.Where(mark => mark.Value is not null).ToDictionary(mark => mark.Name, mark => mark.Value!);
    }
}
