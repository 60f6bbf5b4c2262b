namespace Koine;

/// <summary>CLDR's names for the forms that a word takes after a number. What they select differs by language.</summary>
public enum PluralCategory
{
    /// <summary>The form for 0 in Arabic; for 0, 10 to 20 and 30 in Latvian.</summary>
    Zero,

    /// <summary>The singular: 1 in English; 0 and 1 in French; 1, 21 and 31 in Russian.</summary>
    One,

    /// <summary>The dual, as in Slovenian and Hebrew.</summary>
    Two,

    /// <summary>The form for small numbers, such as 2 to 4 in Czech.</summary>
    Few,

    /// <summary>The form for large numbers in Russian, for millions in French, for fractions in Czech.</summary>
    Many,

    /// <summary>The general form, which every language has.</summary>
    Other,
}
