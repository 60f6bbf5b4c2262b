using Koine.Strings.Notes;

namespace Koine.Admin.Glossary;

/// <summary>Applies the glossary to texts.</summary>
internal static class GlossaryTerms
{
    /// <summary>The terms for a language, which inherits those of its parents: <c>fr-CA</c> has the French ones too.</summary>
    public static async Task<List<GlossaryTerm>> ListAsync(EditorRequest editor, OpenSource source, Language language)
    {
        var terms = new List<GlossaryTerm>();
        if (language != source.Default && editor.Find<GlossaryStore>() is { } glossary)
        {
            foreach (var candidate in language.Parents.Prepend(language))
            {
                terms.AddRange(await glossary.ListAsync(source.Units, candidate, editor.Aborted));
            }
        }

        return [.. terms.DistinctBy(term => term.Term, StringComparer.OrdinalIgnoreCase)];
    }

    /// <summary>The terms that occur in a unit's source text.</summary>
    public static async Task<List<GlossaryTerm>> FindAsync(EditorRequest editor, OpenSource source, Unit unit, Language language) =>
        (await ListAsync(editor, source, language)).FindAll(term => unit.Source?.Texts.Any(text => HasWord(text, term.Term)) == true);

    /// <summary>Those of them whose translation a text lacks. It may stand inside a word, as in a German compound.</summary>
    public static async Task<List<GlossaryTerm>> FindUnusedAsync(
        EditorRequest editor,
        OpenSource source,
        Unit unit,
        Language language,
        UnitText? translation) =>
        (await FindAsync(editor, source, unit, language))
        .FindAll(term => translation?.Texts.Any(text => text.Contains(term.Translation, StringComparison.OrdinalIgnoreCase)) == false);

    public static Dictionary<string, string> ToPairs(this List<GlossaryTerm> terms) =>
        terms.ToDictionary(term => term.Term, term => term.Translation);

    /// <summary>Finds "cart" in "Your carts", but neither in "Descartes" nor in "cartridge".</summary>
    public static bool HasWord(string text, string term)
    {
        const int LongestEnding = 2;
        for (var start = 0; (start = text.IndexOf(term, start, StringComparison.OrdinalIgnoreCase)) >= 0; start++)
        {
            var ending = text.Skip(start + term.Length).TakeWhile(IsInWord).Count();
            if (!IsInWord(term[0]) || ((start == 0 || !IsInWord(text[start - 1])) && ending <= LongestEnding))
            {
                return true;
            }
        }

        return false;
    }

    // Chinese and Japanese do not mark where their words end.
    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) && character is < '\u2E80' or > '\u9FFF';
}
