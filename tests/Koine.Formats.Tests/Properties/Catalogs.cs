using CsCheck;

namespace Koine.Formats.Tests.Properties;

/// <summary>Generates catalogs out of the pieces that break parsers.</summary>
public static class Catalogs
{
    private static readonly string[] Pieces =
    [
        "a",
        "Zwei Wörter",
        " ",
        "  ",
        "\n",
        "\r\n",
        "\t",
        "\"",
        "'",
        "\\",
        "\\n",
        ".",
        ",",
        ";",
        ":",
        ": ",
        "#",
        " #",
        "|",
        "-",
        "- ",
        "=",
        "[0]",
        "{",
        "}",
        "{{x}}",
        "%s",
        "<b>",
        "</script>",
        "<x id=\"1\"/>",
        "<ph id=\"1\"/>",
        "<g id=\"1\">",
        "&",
        "&amp;",
        "]]>",
        "/*",
        "//",
        "*",
        "?",
        "🙂",
        "日本語",
        "שלום",
        "\u00A0",
        "\u0085",
        "\u2028",
        "null",
        "no",
        "12",
        "msgid",
        "a long run of words that makes a line wrap somewhere",
    ];

    public static Gen<string> Text { get; } =
        Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[1, 5].Select(string.Concat);

    public static Gen<MessageKey> Key { get; } =
        Gen.Select(Text, Gen.Int[0, 3], Gen.Int[0, 2], (name, shape, group) => shape switch
        {
            0 => new MessageKey([$"group{group}", name]),
            1 => new MessageKey([$"deep{group}", "list", group, name]),
            _ => new MessageKey(name),
        });

    public static Gen<CatalogEntry> Entry { get; } =
        Gen.Select(Key, Text, Text, Gen.Int[0, 4], (key, text, other, shape) => shape == 0
            ? new CatalogEntry(key) { Plurals = new((One, text), (Other, "{{count}} %{count}" + other)) }
            : new CatalogEntry(key) { Translation = text });

    /// <summary>Keys and translations alone.</summary>
    public static Gen<Catalog> Plain { get; } = Entry.Array[0, 8].Select(entries =>
    {
        var catalog = new Catalog { Language = Language.Parse("de") };
        Array.ForEach(entries, entry => catalog.TryAdd(entry));
        return catalog;
    });

    /// <summary>Everything that PO can hold.</summary>
    public static Gen<Catalog> Rich { get; } = Gen.Select(Text, Text, Text, Gen.Int[0, 255], Gen.Bool).Array[0, 8].Select(rows =>
    {
        var catalog = new Catalog { Language = Language.Parse("de") };
        foreach (var (source, text, other, bits, isObsolete) in rows)
        {
            bool Has(int bit) => (bits & (1 << bit)) != 0;
            var entry = new CatalogEntry(new MessageKey(source, Has(0) ? other : null))
            {
                Source = source,
                SourcePlural = Has(1) ? other : null,
                Plurals = Has(1) ? new((One, text), (Other, other)) : null,
                Translation = Has(1) ? null : text,
                State = Has(2) ? TranslationState.Draft : TranslationState.Translated,
                Previous = Has(3) ? new PreviousSource(other, Has(1) ? text : null, Has(0) ? source : null) : null,
            };
            AddIf(Has(4), entry.Comments, other.ReplaceLineEndings(" "));
            AddIf(Has(5), entry.Notes, text.ReplaceLineEndings(" "));
            AddIf(Has(6), entry.References, $"src/My File.cs:{bits}");
            AddIf(Has(7), entry.Flags, "no-wrap");
            if (isObsolete && Has(2))
            {
                catalog.Obsolete.Add(entry);
            }
            else
            {
                catalog.TryAdd(entry);
            }
        }

        return catalog;
    });

    private static void AddIf(bool condition, IList<string> lines, string line)
    {
        if (condition)
        {
            lines.Add(line);
        }
    }
}
