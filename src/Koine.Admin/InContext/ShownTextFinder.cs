using System.Net;
using System.Text.RegularExpressions;
using Koine.Admin.Grid;

namespace Koine.Admin.InContext;

/// <summary>
/// Finds the units behind a text on a page by what it says. The page needs no markers, so this works alike for localizers, database
/// rows and the bundles of a script, and never alters what an application compares, stores or caches.
/// </summary>
internal static partial class ShownTextFinder
{
    private const int MaxTexts = 4;
    private const int SearchedWords = 3;
    private const int LeastCutLength = 100;

    /// <param name="source">Where to look.</param>
    /// <param name="language">The language of the page.</param>
    /// <param name="shown">What was clicked, and then the larger pieces that it is part of.</param>
    /// <param name="cancellationToken">Gives up.</param>
    public static async Task<List<FoundText>> FindAsync(
        OpenSource source,
        Language language,
        IReadOnlyList<string> shown,
        CancellationToken cancellationToken)
    {
        var texts = shown.Take(MaxTexts).Select(Squeeze).Where(text => text.Length > 0).ToList();
        if (texts.Count == 0)
        {
            return [];
        }

        var chain = source.Languages.GetFallbackChain(language.Tag);
        var found = new Dictionary<string, FoundText>();

        // Any word may be a placeholder's value, and so may all that was clicked, so several are tried.
        foreach (var search in texts.SelectMany(LongestWords).Prepend(texts[0]).Distinct())
        {
            var query = new UnitQuery { Languages = chain, Search = search, Limit = UnitQuery.MaxLimit };
            foreach (var unit in (await source.Units.QueryAsync(query, cancellationToken)).Items)
            {
                found[unit.Id] = new FoundText(source, unit, language, Rank(TemplatesOf(unit, chain), texts));
            }

            if (found.Values.Any(text => text.Rank == 0))
            {
                break;
            }
        }

        return [.. found.Values.Where(text => text.Rank < int.MaxValue)];
    }

    /// <summary>How well any of a unit's forms explains the page's texts: 0 is best, and <see cref="int.MaxValue"/> not at all.</summary>
    public static int Rank(IEnumerable<string> templates, List<string> shown) =>
        templates.Select(template => Rank(WordsOf(template), shown)).DefaultIfEmpty(int.MaxValue).Min();

    private static int Rank(string[] pieces, List<string> shown)
    {
        if (!pieces.Any(piece => piece.Any(char.IsLetter)))
        {
            return int.MaxValue;
        }

        var fitting = shown.FindIndex(text => Fits(pieces, text));
        if (fitting >= 0)
        {
            return (2 * fitting) + (pieces.Length > 1 ? 1 : 0);
        }

        // A page may also join texts by itself, as in "Vienna · Austria".
        return pieces is [var whole] && Spaced(shown[0]).Contains(Spaced(whole), StringComparison.Ordinal) ? 2 * MaxTexts : int.MaxValue;
    }

    private static IEnumerable<string> LongestWords(string text) =>
        Word().Matches(text).Select(match => match.Value).OrderByDescending(word => word.Length).Take(SearchedWords);

    private static string Spaced(string text) => Punctuation().Replace($" {text} ", " ");

    // A page may show any language of the chain, since drafts and unapproved texts fall back too; or just the key.
    private static IEnumerable<string> TemplatesOf(Unit unit, IReadOnlyList<Language> chain) =>
        chain.SelectMany(language => unit[language].Text?.Texts ?? []).DefaultIfEmpty(unit.Key.Name);

    // The words between a template's placeholders. Tags leave no trace in a page's text.
    private static string[] WordsOf(string template)
    {
        var parts = CodeSpans.Split(template).Select(part => !part.IsCode ? part.Text : part.Text.StartsWith('<') ? "" : "\0");
        return [.. WebUtility.HtmlDecode(string.Concat(parts)).Split('\0').Select(Squeeze)];
    }

    private static bool Fits(string[] pieces, string text)
    {
        // The page's script cuts a long text short.
        if (text is [_, .., '…'] && text.Length > LeastCutLength && pieces[0].AsSpan().StartsWith(text.AsSpan(..^1)))
        {
            return true;
        }

        if (pieces.Length == 1 || !text.StartsWith(pieces[0], StringComparison.Ordinal))
        {
            return pieces.Length == 1 && pieces[0] == text;
        }

        var position = pieces[0].Length;
        foreach (var piece in pieces[1..^1])
        {
            if (text.IndexOf(piece, position, StringComparison.Ordinal) is not (>= 0 and var start))
            {
                return false;
            }

            position = start + piece.Length;
        }

        return text.AsSpan(position).EndsWith(pieces[^1], StringComparison.Ordinal);
    }

    private static string Squeeze(string text) => WhiteSpace().Replace(text, " ").Trim();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();

    [GeneratedRegex(@"\W+")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[\p{L}\p{M}]+")]
    private static partial Regex Word();
}

/// <summary>A unit that a page may be showing, and the language in which to edit it.</summary>
internal sealed record FoundText(OpenSource Source, Unit Unit, Language Language, int Rank);
