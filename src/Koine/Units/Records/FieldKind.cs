namespace Koine;

/// <summary>The types of field. A value of any type travels as text, spelled as its HTML input spells it.</summary>
internal enum FieldKind
{
    /// <summary>One line of text.</summary>
    Text,

    /// <summary>Text that may have several lines.</summary>
    LongText,

    /// <summary>A whole number, such as <c>-12</c>.</summary>
    WholeNumber,

    /// <summary>A number such as <c>1234.5</c>.</summary>
    Number,

    /// <summary><c>true</c> or <c>false</c>.</summary>
    YesNo,

    /// <summary>A date such as <c>2030-01-31</c>.</summary>
    Date,

    /// <summary>A date and time such as <c>2030-01-31T18:30:00</c>. The seconds may be left out.</summary>
    DateAndTime,

    /// <summary>A reference or an enumeration: the <see cref="FieldChoice.Value"/> of a choice.</summary>
    Choice,
}
