using System.Text;

namespace Koine.Cldr;

/// <summary>CLDR's cardinal or ordinal rules. As in <see cref="CldrTable"/>, only the language asked for is parsed.</summary>
internal sealed class CldrPluralTable(string fileName)
{
    private const string KeyPrefix = "pluralRule-count-";

    private readonly Dictionary<string, PluralRules> _parsed = [];
    private byte[]? _content;

    public static CldrPluralTable Cardinals { get; } = new("plurals.json");

    public static CldrPluralTable Ordinals { get; } = new("ordinals.json");

    /// <summary>The rules listed under exactly this name, or null.</summary>
    public PluralRules? Find(string name)
    {
        lock (_parsed)
        {
            if (!_parsed.TryGetValue(name, out var rules) && (rules = Parse(name)) is not null)
            {
                _parsed.Add(name, rules);
            }

            return rules;
        }
    }

    private PluralRules? Parse(string name)
    {
        ReadOnlySpan<byte> content = _content ??= CldrTable.ReadFile(fileName);
        var heading = Encoding.ASCII.GetBytes($"\"{name}\": {{");
        var start = content.IndexOf(heading);
        if (start < 0)
        {
            return null;
        }

        // Splitting "key": "value", "key": "value" at its quotes leaves a key at every fourth place.
        var block = content[(start + heading.Length)..];
        var parts = Encoding.UTF8.GetString(block[..block.IndexOf((byte)'}')]).Split('"');
        var rules = new PluralRule[parts.Length / 4];
        for (var index = 0; index < rules.Length; index++)
        {
            _ = PluralKeywords.TryParse(parts[(4 * index) + 1].AsSpan(KeyPrefix.Length), out var category);
            rules[index] = new PluralRule(category, parts[(4 * index) + 3]);
        }

        return new PluralRules(rules);
    }
}
