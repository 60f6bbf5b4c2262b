namespace Koine.Formats.Gettext;

/// <summary>Chooses the messages of a catalog that go into an MO file.</summary>
internal sealed class MoCompiler(PluralNumbering numbering, WriteReport report)
{
    public List<MoMessage> Compile(Catalog catalog, Catalog? original)
    {
        var usable = new UsableTexts(catalog, original, report, fillsTemplates: false);
        var messages = new List<MoMessage>(catalog.Entries.Count + 1);
        var nestedKeys = new Dictionary<MessageKey, MessageKey>();
        foreach (var entry in catalog.Entries)
        {
            if (usable.Of(entry) is not { HasTranslation: true } translated || Compile(translated) is not { } message)
            {
                continue;
            }

            var key = entry.Key;
            if (key.IsNested)
            {
                var flat = new MessageKey(key.Name, key.Context);
                if (catalog.Find(flat) is not null || !nestedKeys.TryAdd(flat, key))
                {
                    throw report.Clash(nestedKeys.GetValueOrDefault(flat, flat), key, "an MO file has no nesting");
                }
            }

            if (!report.Options.IsForRunTime && entry.Source is not null && entry.Source != key.Name)
            {
                report.Drop("source texts", key, "an MO file finds a message by its key");
            }

            messages.Add(message);
        }

        return messages;
    }

    private MoMessage? Compile(CatalogEntry entry)
    {
        var key = entry.Key;
        var id = key.Context is null ? key.Name : key.Context + MoMessage.ContextEnd + key.Name;
        if (id.Length == 0 || (key.Context ?? key.Name).Contains(MoMessage.ContextEnd))
        {
            throw report.Error(
                DiagnosticKind.Unsupported,
                $"An MO file cannot hold the key '{key}', which is empty or has U+0004. Rename it.",
                key);
        }

        var isCFormat = entry.HasFlags && (entry.Flags.Contains("c-format") || entry.Flags.Contains("objc-format"));
        if (!entry.IsPlural)
        {
            return new MoMessage(Checked(id, key), Checked(entry.Translation!, key), isCFormat);
        }

        var forms = GettextPlurals.NumberOrDrop(entry, numbering, report).Forms!;
        if (entry.Plurals is { Forms: null } named)
        {
            // Libraries that name their forms fall back to "other"; gettext would show nothing.
            forms = [.. forms.Select(form => form.Length > 0 ? form : named[PluralCategory.Other] ?? "")];
        }

        if (forms[0].Length == 0)
        {
            report.Drop("plural messages whose first form is empty", key, "gettext takes them for untranslated");
            return null;
        }

        if (forms.Contains(""))
        {
            report.Warn(
                DiagnosticKind.PluralForms,
                $"'{key}' has an empty plural form, which gettext will show as no text. Fill it in.",
                key);
        }

        var translation = string.Join('\0', forms.Select(form => Checked(form, key)));
        return new MoMessage(Checked(id, key) + '\0' + Checked(entry.SourcePlural ?? key.Name, key), translation, isCFormat);
    }

    private string Checked(string text, MessageKey key) =>
        text.Contains('\0')
            ? throw report.Error(
                DiagnosticKind.Unsupported,
                $"'{key}' holds the character U+0000, which ends a text in an MO file. Remove it.",
                key)
            : text;
}
