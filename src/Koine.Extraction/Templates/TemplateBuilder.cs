using Koine.Checks;

namespace Koine.Extraction;

/// <summary>Joins the uses of messages into a catalog that a format can hold without loss.</summary>
/// <param name="baseFolder">The folder that references start from.</param>
/// <param name="format">The format to be written.</param>
internal sealed class TemplateBuilder(string baseFolder, ICatalogFormat format)
{
    /// <summary>i18next's name for the namespace of keys that name none.</summary>
    public const string DefaultNamespace = "translation";

    private readonly Dictionary<string, string> _references = [];

    /// <summary>Whether references name a file, and whether also a line.</summary>
    public bool WritesFiles { get; init; } = true;

    public bool WritesLines { get; init; } = true;

    /// <summary>Whether dotted keys become nested objects, where the format has those.</summary>
    public bool Nests { get; init; } = true;

    private bool IsGettext => format.Name is "po" or "pot";

    private bool IsBilingual => format.Features.HasFlag(FormatFeatures.Source);

    public Catalog Build(IEnumerable<FoundMessage> messages)
    {
        var uses = new Dictionary<MessageKey, List<FoundMessage>>();
        var keys = new List<MessageKey>();
        foreach (var message in messages)
        {
            var key = KeyOf(message);
            if (uses.TryAdd(key, []))
            {
                keys.Add(key);
            }

            uses[key].Add(message);
        }

        var template = new Catalog();
        var nests = Nests && !IsBilingual && format.Features.HasFlag(FormatFeatures.Literals) && format.Name != "json-flat";
        foreach (var key in keys)
        {
            var isNested = nests
                && uses[key].TrueForAll(use => use.IsKeyed)
                && CanNest(key.Name, name => uses.ContainsKey(new MessageKey(name)));
            template.Add(
                Join(isNested ? new MessageKey(key.Name.Split('.').Select(step => new KeySegment(step))) : key, uses[key], template));
        }

        return template;
    }

    /// <summary>Whether a name is a path, and no message stands where one of its groups would.</summary>
    public static bool CanNest(string name, Func<string, bool> isMessage)
    {
        var steps = name.Split('.');
        return steps.Length <= Limits.Default.MaxDepth
            && !name.Any(char.IsWhiteSpace)
            && !steps.Contains("")
            && !Enumerable.Range(1, steps.Length - 1).Any(count => isMessage(string.Join('.', steps[..count])));
    }

    private static string? Agree(List<FoundMessage> uses, Func<FoundMessage, string?> textOf, string what, Catalog template)
    {
        FoundMessage? first = null;
        foreach (var use in uses)
        {
            first ??= textOf(use) is null ? null : use;
            if (textOf(use) is { } text && text != textOf(first!))
            {
                var message =
                    $"The {what} {Phrases.Quote(text)} differs from {Phrases.Quote(textOf(first!)!)} at {first!.File}:{first.Span.Line}, "
                    + "which is the one kept. Use one text, or two keys.";
                template.Diagnostics.Add(new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Ambiguous, message, use.File, use.Span));
            }
        }

        return first is null ? null : textOf(first);
    }

    // A format without contexts gets them as i18next spells them.
    private MessageKey KeyOf(FoundMessage message)
    {
        var name = message.Namespace is null or DefaultNamespace ? message.Key : $"{message.Namespace}:{message.Key}";
        return IsBilingual || message.Context is null ? new MessageKey(name, message.Context) : new MessageKey($"{name}_{message.Context}");
    }

    private CatalogEntry Join(MessageKey key, List<FoundMessage> uses, Catalog template)
    {
        var entry = new CatalogEntry(key);
        var defaultText = Agree(uses, use => use.DefaultText, "default text", template);
        var text = IsGettext ? key.Name : defaultText ?? uses[0].Key;
        var plural = uses.Exists(use => use.IsPlural) ? Agree(uses, use => use.Plural, "plural", template) ?? text : null;
        if (IsBilingual)
        {
            entry.Source = text;
            entry.SourcePlural = plural;
        }
        else
        {
            entry.Translation = plural is null ? text : null;
            entry.Plurals = plural is null ? null : new PluralTexts((PluralCategory.One, text), (PluralCategory.Other, plural));
        }

        // gettext looks up the key itself, so the text can only be told to the translator.
        AddNew(entry.Notes, FormatFeatures.Notes, uses.SelectMany(use => use.Notes));
        AddNew(
            entry.Notes,
            FormatFeatures.Notes,
            IsGettext && defaultText is not null && defaultText != text ? $"Default: {defaultText}".Split('\n') : []);
        AddNew(entry.Flags, FormatFeatures.Marks, uses.Select(use => use.Flag));
        AddNew(entry.References, FormatFeatures.References, WritesFiles ? uses.Select(ReferenceTo) : []);
        return entry;
    }

    private void AddNew(IList<string> lines, FormatFeatures feature, IEnumerable<string?> added)
    {
        foreach (var line in format.Features.HasFlag(feature) ? added.Distinct() : [])
        {
            if (line is not null)
            {
                lines.Add(line);
            }
        }
    }

    private string ReferenceTo(FoundMessage use)
    {
        if (!_references.TryGetValue(use.File, out var path))
        {
            path = Path.GetRelativePath(baseFolder, use.File).Replace('\\', '/');
            _references[use.File] = path;
        }

        return WritesLines ? $"{path}:{use.Span.Line}" : path;
    }
}
