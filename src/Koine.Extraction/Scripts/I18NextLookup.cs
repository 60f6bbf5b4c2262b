namespace Koine.Extraction;

/// <summary>Makes of a key and its options what i18next looks up, for <c>t()</c> and <c>&lt;Trans&gt;</c> alike.</summary>
/// <param name="scan">The file.</param>
/// <param name="option">The values of an option; null if it is not given.</param>
internal sealed class I18NextLookup(FileScan scan, Func<string, List<Value>?> option)
{
    public TranslatorBindings.Binding? Binding { get; init; }

    public string? DefaultText { get; init; }

    /// <summary>Whether a count selects among keys such as <c>key_one</c>.</summary>
    public bool HasPluralKeys { get; init; } = true;

    public int CallStart { get; init; }

    public bool IsQuiet { get; init; }

    /// <param name="keys">The possible keys.</param>
    /// <param name="offset">Where they stand.</param>
    /// <param name="areFallbacks">Whether each is tried in turn, so that only the last must exist.</param>
    public void Use(List<Value> keys, int offset, bool areFallbacks = false)
    {
        var isPlural = HasPluralKeys && option("count") is not null;
        var defaultText = DefaultText ?? Text("defaultValue");
        var ordinal = isPlural && option("ordinal") is not null ? "_ordinal" : "";
        var message = new FoundMessage("")
        {
            IsKeyed = true,
            IsPlural = isPlural,
            DefaultText = Text("defaultValue_one") ?? defaultText,
            Plural = isPlural ? Text("defaultValue_other") ?? Text("defaultValue_plural") : null,
            CallStart = CallStart,
        };
        foreach (var key in keys)
        {
            var (ns, name) = SplitNamespace(key);
            var names = Binding?.KeyPrefix is { } prefix ? Value.Join(Value.Join(prefix, [new(".")]), [name]) : [name];
            var placed = message with
            {
                Namespace = ns ?? Text("ns") ?? Binding?.Namespace,
                IsOptional = areFallbacks && !ReferenceEquals(key, keys[^1]),
            };
            UseInContexts(Value.Join(names, [new(ordinal)]), offset, placed);
        }
    }

    // "common:save" has a namespace. "Error: try again" and "https://…" have none.
    private static (string? Namespace, Value Key) SplitNamespace(Value key)
    {
        var colon = key.Text.IndexOf(':');
        var isPrefixed = colon > 0
            && !key.Text.Contains(' ')
            && key.Text.AsSpan(colon + 1) is not ['/', ..]
            && (colon + 1 < key.Text.Length || !key.IsWhole);
        return isPrefixed ? (key.Text[..colon], key with { Text = key.Text[(colon + 1)..] }) : (null, key);
    }

    private void UseInContexts(List<Value> keys, int offset, FoundMessage message)
    {
        foreach (var context in option("context") is { Count: > 0 } contexts ? contexts : [new Value("")])
        {
            if (!context.IsWhole)
            {
                keys.ForEach(key => scan.Evidence?.AddPrefix(key.Text + "_"));
            }

            var placed = message with
            {
                Context = context is { IsWhole: true, Text: not "" } ? context.Text : null,
                IsOptional = message.IsOptional || !context.IsWhole,
            };
            scan.Use(keys, offset, placed, IsQuiet);
        }
    }

    private string? Text(string name) => option(name) is { } values ? Value.Only(values) : null;
}
