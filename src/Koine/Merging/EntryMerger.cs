namespace Koine.Merging;

/// <summary>Makes the entry for one message of a template: the developers' side from it, the translators' side from elsewhere.</summary>
internal sealed class EntryMerger(Catalog catalog, FormatFeatures features, MergeResult result)
{
    private bool IsBilingual => features.HasFlag(FormatFeatures.Source);

    /// <summary>Whether the catalog is a table's column of source texts, which must come to say what the template says.</summary>
    public bool IsSourceColumn =>
        features.HasFlag(FormatFeatures.Source | FormatFeatures.ManyLanguages)
        && catalog.Language is not null
        && catalog.Language == catalog.SourceLanguage
        && catalog.Origin is not null;

    /// <summary>The entry of a source column.</summary>
    public CatalogEntry Restate(CatalogEntry message, CatalogEntry? predecessor)
    {
        var entry = predecessor?.Clone() ?? Blank(message);
        if (!entry.HasTranslation || entry.Source != message.Source || entry.SourcePlural != message.SourcePlural)
        {
            TakeDevelopersSide(entry, message);
            entry.TranslateFrom(message, catalog.Language, source => source);
        }

        return entry;
    }

    /// <summary>The entry for a message that has no translation anywhere; null if the file is to go without it.</summary>
    public CatalogEntry? Start(CatalogEntry message, MissingText text)
    {
        var entry = Blank(message);
        if (IsBilingual)
        {
            return entry;
        }

        entry.TranslateFrom(message, catalog.Language, source => text switch
        {
            MissingText.Source => source,
            MissingText.Marked => "[MISSING] " + source,
            _ => "",
        });
        return text == MissingText.Omit ? null : entry;
    }

    /// <summary>The entry for a message that the catalog already has, in use or obsolete.</summary>
    public CatalogEntry Continue(CatalogEntry message, CatalogEntry predecessor)
    {
        var entry = predecessor.Clone();
        if (!IsBilingual)
        {
            return entry;
        }

        TakeDevelopersSide(entry, message);
        entry.Source = IsSameMarkup(predecessor.Source, message.Source) ? predecessor.Source : message.Source;
        var hasChanged = predecessor.Source is not null
            && (predecessor.Source != entry.Source || (predecessor.SourcePlural != message.SourcePlural && HoldsPlurals(predecessor)));
        if (hasChanged)
        {
            FitNumber(entry, message);
        }

        if (entry.HasTranslation && (hasChanged || BreaksNewFormatFlag(entry, predecessor)))
        {
            MarkOutdated(entry, predecessor);
        }

        return entry;
    }

    /// <summary>The entry for a message whose translation a compendium has.</summary>
    public CatalogEntry Adopt(CatalogEntry message, CatalogEntry? predecessor, CatalogEntry known)
    {
        var entry = predecessor is null ? Blank(message) : Continue(message, predecessor);
        entry.Translation = known.Translation;
        entry.Plurals = known.Plurals;
        entry.State = TranslationState.Translated;
        entry.Previous = null;
        return entry;
    }

    /// <summary>The entry for a message that resembles one with a translation.</summary>
    public CatalogEntry Draft(CatalogEntry message, CatalogEntry similar)
    {
        var entry = Blank(message);
        entry.Translation = similar.Translation;
        entry.Plurals = similar.Plurals;
        if (!message.IsPlural && similar.Plurals is { } plurals)
        {
            (entry.Translation, entry.Plurals) = (Singular(plurals), null);
        }

        Replace(entry.Comments, similar.Comments);
        MarkOutdated(entry, similar);
        return entry;
    }

    // XLIFF's inline codes are XML, in which tools differ on whether to escape ">".
    private static bool IsSameMarkup(string? old, string? current) =>
        old is not null && current is not null && old.Contains("/>", StringComparison.Ordinal)
        && old.Replace("&gt;", ">", StringComparison.Ordinal) == current.Replace("&gt;", ">", StringComparison.Ordinal);

    private static string? Singular(PluralTexts plurals) => plurals.Resolve(PluralCategory.One) ?? plurals.Texts.FirstOrDefault();

    private void TakeDevelopersSide(CatalogEntry entry, CatalogEntry message)
    {
        // In gettext these lines are the extractor's. In keyed files people write notes too, so there they are only added to.
        var isGettext = features.HasFlag(FormatFeatures.Obsolete) && entry.Source == entry.Key.Name;
        entry.Source = message.Source;
        entry.SourcePlural = message.SourcePlural;
        entry.IsOrdinal = message.IsOrdinal;
        if (message.HasNotes || entry.HasNotes)
        {
            Replace(entry.Notes, isGettext ? message.Notes : entry.Notes.Union(message.Notes).ToList());
        }

        if (message.HasReferences || (entry.HasReferences && isGettext))
        {
            Replace(entry.References, message.References);
        }

        if (message.HasFlags || entry.HasFlags)
        {
            Replace(entry.Flags, [.. message.Flags, .. entry.Flags.Where(flag => !IsExtracted(flag) && !message.Flags.Contains(flag))]);
        }
    }

    private static bool IsExtracted(string flag) =>
        flag.EndsWith("-format", StringComparison.Ordinal) || flag.StartsWith("range:", StringComparison.Ordinal);

    private static void Replace(IList<string> lines, IList<string> replacement)
    {
        lines.Clear();
        foreach (var line in replacement)
        {
            lines.Add(line);
        }
    }

    // A keyed file may give one text where its source has forms. That is not a change of the source.
    private static bool HoldsPlurals(CatalogEntry predecessor) => predecessor.IsPlural || predecessor.Source == predecessor.Key.Name;

    private static void FitNumber(CatalogEntry entry, CatalogEntry message)
    {
        if (message.IsPlural || entry.Plurals is not { } plurals)
        {
            return;
        }

        // gettext refuses an obsolete twin of a message in use, so a comment is the one place left for the other forms.
        (entry.Translation, entry.Plurals) = (Singular(plurals), null);
        foreach (var text in plurals.Texts.Where(text => text != entry.Translation).Distinct())
        {
            entry.Comments.Add("Earlier plural form: " + text.ReplaceLineEndings("\\n"));
        }
    }

    // A text that has become a format string would crash the program with placeholders that its source lacks.
    private static bool BreaksNewFormatFlag(CatalogEntry entry, CatalogEntry predecessor)
    {
        if (!entry.HasFlags
            || Message.SyntaxFromFlags(entry.Flags) is not { } syntax
            || syntax == Message.SyntaxFromFlags(predecessor.Flags))
        {
            return false;
        }

        IEnumerable<string> Signature(string? text) => Message.TryParse(text ?? "", syntax, out var message, out _)
            ? message.Placeholders.Select(item => syntax == MessageSyntax.Printf ? $"{item.Name}:{item.Format}" : item.Name)
            : ["{malformed}"];

        var allowed = Signature(entry.Source).Concat(Signature(entry.SourcePlural)).ToHashSet();
        return !allowed.IsSupersetOf((entry.Plurals?.Texts ?? []).Append(entry.Translation).SelectMany(Signature));
    }

    private CatalogEntry Blank(CatalogEntry message)
    {
        var entry = new CatalogEntry(message.Key) { IsOrdinal = message.IsOrdinal };
        if (IsBilingual)
        {
            entry.Source = entry.Key.Name;
            TakeDevelopersSide(entry, message);
        }
        else if (message.HasNotes && features.HasFlag(FormatFeatures.Notes))
        {
            Replace(entry.Notes, message.Notes);
        }

        return entry;
    }

    private void MarkOutdated(CatalogEntry entry, CatalogEntry origin)
    {
        // A format without the mark leaves drafts out, which would delete the translation.
        if (!features.HasFlag(FormatFeatures.Drafts))
        {
            var warning = $"The source of '{entry.Key}' was \"{origin.Source}\" and is now \"{entry.Source}\". Check its translation.";
            result.Diagnostics.Add(
                new(DiagnosticSeverity.Warning, DiagnosticKind.Dropped, warning, catalog.Origin?.Input.Name, origin.Location, entry.Key));
            return;
        }

        entry.State = TranslationState.Draft;
        if (features.HasFlag(FormatFeatures.Previous) && origin.Source is not null)
        {
            // A draft of a draft was still made from the first source text.
            entry.Previous = (origin.IsFuzzy ? origin.Previous : null) ?? new(origin.Source, origin.SourcePlural, origin.Key.Context);
        }
    }
}
