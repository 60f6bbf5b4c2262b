using Koine.Messages;

namespace Koine.MachineTranslation;

/// <summary>A stretch of a text: words, or else what a program reads, such as placeholders, tags and addresses.</summary>
internal readonly record struct TextPiece(string Text, bool IsCode);

internal static class TextPieces
{
    /// <summary>Splits a text into pieces that, joined, give it back.</summary>
    public static List<TextPiece> Of(string text)
    {
        var mask = new TextMask(text, syntax: null);
        var pieces = new List<TextPiece>();
        for (var (start, end) = (0, 1); start < text.Length; end++)
        {
            if (end == text.Length || mask.IsText(end) != mask.IsText(start))
            {
                pieces.Add(new TextPiece(text[start..end], IsCode: !mask.IsText(start)));
                start = end;
            }
        }

        return pieces;
    }

    public static bool HasWords(string text) =>
        Of(text).Exists(piece => !piece.IsCode && piece.Text.EnumerateRunes().Any(System.Text.Rune.IsLetter));
}
