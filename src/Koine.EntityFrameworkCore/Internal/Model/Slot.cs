namespace Koine.EntityFrameworkCore.Internals;

/// <summary>The place of one value in a row's translations: a field in a language, or in one of the pseudo-languages below.</summary>
internal readonly record struct Slot(TranslatedField Field, string Language)
{
    /// <summary>
    /// Holds a language tag, and says that the original column has no text of its own: it borrows that language's, as the last
    /// resort for a row that was created in that language.
    /// </summary>
    public const string Origin = "_origin";

    /// <summary>Holds a row's visibility in the languages that say nothing about it.</summary>
    public const string Elsewhere = "_other";

    /// <summary>Stands for the original column. Layouts never see it.</summary>
    public const string OriginalColumn = "_original";

    public bool IsOrigin => Language == Origin;

    public bool IsOriginalColumn => Language == OriginalColumn;

    public RelationalTypeMapping Mapping => IsOrigin || IsAttributes ? Field.Table.Dialect.Text : Field.Mapping;

    /// <summary>True if the value is a JSON object, which is handled as text whatever type the original column has.</summary>
    public bool IsAttributes => Field.Kind == TranslatedKind.Attributes && !IsOrigin;
}
