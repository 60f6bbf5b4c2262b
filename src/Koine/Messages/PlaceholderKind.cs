namespace Koine;

/// <summary>What a message does with the value of a <see cref="Placeholder"/>.</summary>
public enum PlaceholderKind
{
    /// <summary>Shows it.</summary>
    Value,

    /// <summary>Shows it as a number: ICU's <c>{n, number}</c>.</summary>
    Number,

    /// <summary>Shows it as a date: ICU's <c>{d, date}</c>.</summary>
    Date,

    /// <summary>Shows it as a time of day: ICU's <c>{d, time}</c>.</summary>
    Time,

    /// <summary>Chooses a branch by count: ICU's <c>plural</c>.</summary>
    Plural,

    /// <summary>Chooses a branch by rank: ICU's <c>selectordinal</c>.</summary>
    Ordinal,

    /// <summary>Chooses a branch by keyword: ICU's <c>select</c>.</summary>
    Select,

    /// <summary>Includes the message with this key: i18next's <c>$t(key)</c>, vue-i18n's <c>@:key</c>.</summary>
    Reference,
}
