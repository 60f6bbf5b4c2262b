using System.Buffers;
using System.Data.Common;
using System.Text;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Says what is wrong with a value before it is saved, so that the message can stand beside its input.</summary>
internal sealed class ValueRules(ContentSession session, CancellationToken cancellationToken)
{
    private LanguageSnapshot Languages => session.Translations.Languages;

    /// <summary>False for what PostgreSQL would refuse and SQLite would alter: U+0000, and half of a surrogate pair.</summary>
    public static bool IsStorable(ReadOnlySpan<char> text)
    {
        if (text.Contains('\0'))
        {
            return false;
        }

        while (text.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var index)
        {
            if (Rune.DecodeFromUtf16(text[index..], out _, out var length) != OperationStatus.Done)
            {
                return false;
            }

            text = text[(index + length)..];
        }

        return true;
    }

    /// <summary>What to tell a writer whose values the database or the model refused; null if something else went wrong.</summary>
    public static string? Explain(DbUpdateException error) => error.InnerException switch
    {
        null when error is not DbUpdateConcurrencyException => error.Message,
        DbException cause when cause.SqlState == "23505" || cause.Message.Contains("UNIQUE constraint", StringComparison.Ordinal) =>
            "Another record has this value already, and it must be unique. Choose another.",
        DbException cause when cause.SqlState is ['2', '2' or '3', ..]
            || cause.Message.Contains("constraint failed", StringComparison.Ordinal) =>
            "The database does not allow this value. Choose another, or ask a developer about the table's rules.",
        _ => null,
    };

    /// <summary>Why the database has no place for a field in a language; null if it has.</summary>
    public string? FindPlaceFault(TranslatedField stored, Language language)
    {
        try
        {
            if (stored.Column is null || language.Tag != Languages.Default)
            {
                EditChecks.CheckPlace(stored.In(language.Tag), Languages);
            }

            return null;
        }
        catch (InvalidOperationException error)
        {
            return error.Message;
        }
    }

    /// <summary>Null if the field may be given this value, or for a null <paramref name="text"/>, may lose the one it has.</summary>
    public async Task<string?> FindFaultAsync(ContentField field, Language language, string? text)
    {
        var subject = $"The {language} value of '{field.Label}'";
        if (text is null)
        {
            return field.IsRequiredIn(language, Languages) ? $"{subject} is required, so it cannot be removed. Give it a value." : null;
        }

        if (!IsStorable(text))
        {
            return $"{subject} holds the character U+0000, or half of a surrogate pair, which cannot be stored. Remove it.";
        }

        // Databases count code points.
        var limit = field.MaxLength ?? Limits.Default.MaxTextLength;
        if (text.Length > limit && text.EnumerateRunes().Count() is var length && length > limit)
        {
            return $"{subject} has {length} characters, but the limit is {limit}. Shorten it.";
        }

        if (field.Stored.ForeignKey is not null)
        {
            // This also keeps a reference from pointing at a row that the host's filters hide.
            if (await new ChoiceReader(session, field, cancellationToken).FindAsync([text], language) is [])
            {
                return $"{subject} refers to nothing. What it names may have been deleted; choose again.";
            }
        }
        else if (field.Spelling.Parse(text) is null)
        {
            return $"{subject} cannot be read. Use {field.Spelling.Expectation}.";
        }

        return FindPlaceFault(field.Stored, language);
    }
}
