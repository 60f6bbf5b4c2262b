using Koine.Checks;

namespace Koine.Extraction;

/// <summary>Relates the keys of catalogs to code. In doubt a key counts as used, since an unused one gets deleted.</summary>
internal sealed class KeyUsage
{
    private readonly List<KeyIndex> _indexes;
    private readonly ILookup<string, KeyIndex> _byNamespace;
    private readonly IReadOnlyList<string> _usedElsewhere;
    private readonly CodeEvidence _evidence = new();
    private readonly HashSet<CatalogEntry> _used = [];

    public KeyUsage(ExtractionResult code, IEnumerable<Catalog> catalogs, IReadOnlyList<string> usedElsewhere)
    {
        _indexes = [.. catalogs.Select(catalog => new KeyIndex(catalog))];
        _byNamespace = _indexes.ToLookup(index => index.Namespace);
        _usedElsewhere = usedElsewhere;
        _indexes.ForEach(AddReferences);
        foreach (var scan in code.Scans)
        {
            _evidence.Literals.UnionWith(scan.Evidence!.Literals);
            _evidence.Members.UnionWith(scan.Evidence.Members);
            _evidence.Prefixes.UnionWith(scan.Evidence.Prefixes);
            foreach (var message in scan.Messages)
            {
                if (!Resolve(message) && !message.IsOptional && !scan.HasLocalMessages && !scan.IsSilenced(message.Span.Line))
                {
                    Unknown.Add(message);
                }
            }
        }
    }

    /// <summary>The lookups that find nothing.</summary>
    public List<FoundMessage> Unknown { get; } = [];

    public bool IsUsed(CatalogEntry entry, Catalog catalog)
    {
        if (_used.Contains(entry))
        {
            return true;
        }

        // The class that is generated for a RESX file has a property for each key. A form's own resources are read by .NET.
        var name = entry.Key.Name;
        var file = Path.GetFileNameWithoutExtension(catalog.Origin?.Input.Name ?? "");
        var member = $"{file}.{string.Concat(name.Select(character => char.IsLetterOrDigit(character) ? character : '_'))}";
        return MayBeLookedUp(name)
            || MayBeLookedUp($"{file}:{name}")
            || (KeyIndex.StemOf(name) is { } stem && MayBeLookedUp(stem))
            || _evidence.Members.Contains(member)
            || name.StartsWith(">>", StringComparison.Ordinal);
    }

    private bool MayBeLookedUp(string name)
    {
        var prefixes = _evidence.Prefixes.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var length = 1; length <= Math.Min(name.Length, CodeEvidence.MaxKeyLength); length++)
        {
            if (prefixes.Contains(name.AsSpan(0, length)))
            {
                return true;
            }
        }

        return _evidence.Literals.Contains(name) || Wildcard.MatchesAny(_usedElsewhere, name);
    }

    // One message may include another: i18next's $t(key), and the @:key of vue-i18n and angular-translate.
    private void AddReferences(KeyIndex index)
    {
        foreach (var text in index.Catalog.Entries.SelectMany(entry => entry.Plurals?.Texts ?? [entry.Translation ?? ""]))
        {
            if (text.Contains("$t(", StringComparison.Ordinal) || text.Contains('@'))
            {
                var placeholders = Message.Parse(text, text.Contains('@') ? MessageSyntax.VueI18n : MessageSyntax.DoubleBrace).Placeholders;
                _evidence.Literals.UnionWith(
                    placeholders.Where(part => part.Kind == PlaceholderKind.Reference).Select(part => part.Name.TrimEnd('.', ',')));
            }
        }
    }

    private bool Resolve(FoundMessage message)
    {
        if (message.Namespace is not { } ns)
        {
            return Resolve(_indexes, message.Key, message);
        }

        // A namespace is a file of that name, or else the first step of a key, or else the application has only one.
        return _byNamespace.Contains(ns)
            ? Resolve(_byNamespace[ns], message.Key, message)
            : Resolve(_indexes, $"{ns}:{message.Key}", message)
                || Resolve(_indexes, $"{ns}.{message.Key}", message)
                || Resolve(_indexes, message.Key, message);
    }

    private bool Resolve(IEnumerable<KeyIndex> indexes, string name, FoundMessage message)
    {
        var isKnown = false;
        foreach (var index in indexes)
        {
            // i18next falls back to the key without its context.
            isKnown |= MarkUsed(index.Find(name, message.Context, message.IsKeyed));
            isKnown |= message is { IsKeyed: true, Context: not null } && MarkUsed(index.Find(name, null, allowsGroup: false));
        }

        return isKnown;
    }

    private bool MarkUsed(List<CatalogEntry>? entries)
    {
        entries?.ForEach(entry => _used.Add(entry));
        return entries is not null;
    }
}
