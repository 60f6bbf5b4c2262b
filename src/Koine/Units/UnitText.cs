using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Koine;

/// <summary>What a unit says in one language: one text, or a text for each plural category.</summary>
public sealed class UnitText : IEquatable<UnitText>
{
    /// <summary>Creates a text that does not depend on a number.</summary>
    public UnitText(string text) => Text = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>Creates a text that depends on a number.</summary>
    public UnitText(PluralTexts plurals) => Plurals = plurals ?? throw new ArgumentNullException(nameof(plurals));

    /// <summary>The text; null if there are <see cref="Plurals"/>.</summary>
    public string? Text { get; }

    /// <summary>The plural forms; null if there is one <see cref="Text"/>.</summary>
    public PluralTexts? Plurals { get; }

    /// <summary>The one text, or every plural form.</summary>
    public IEnumerable<string> Texts => Plurals?.Texts ?? [Text!];

    /// <summary>The length of the longest text, in characters as a reader counts them: an emoji or an accented letter is one.</summary>
    public int Length => Texts.Select(text => new StringInfo(text).LengthInTextElements).DefaultIfEmpty().Max();

    /// <summary>Sixteen hexadecimal digits that change with the text. They are the same on every machine and in every release.</summary>
    public string Fingerprint => field ??= ComputeFingerprint();

    /// <summary>Creates a text that does not depend on a number.</summary>
    public static implicit operator UnitText(string text) => new(text);

    /// <summary>Tells whether both say the same.</summary>
    public static bool operator ==(UnitText? left, UnitText? right) => left?.Equals(right) ?? right is null;

    /// <summary>Tells whether the two differ.</summary>
    public static bool operator !=(UnitText? left, UnitText? right) => !(left == right);

    /// <inheritdoc />
    public bool Equals(UnitText? other) => other is not null && Text == other.Text && Equals(Plurals, other.Plurals);

    /// <inheritdoc />
    public override bool Equals(object? obj) => Equals(obj as UnitText);

    /// <inheritdoc />
    public override int GetHashCode() => HashCode.Combine(Text, Plurals);

    /// <summary>Returns the text, or lists the plural forms.</summary>
    public override string ToString() => Text ?? Plurals!.ToString();

    private string ComputeFingerprint()
    {
        var content = Text ?? string.Concat(Plurals!.Categories.Select(category => $"\0{category.ToKeyword()}\0{Plurals[category]}"));
        Span<byte> hash = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.GetBytes(content), hash);
        return Convert.ToHexStringLower(hash[..8]);
    }
}
