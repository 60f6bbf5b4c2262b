namespace Koine;

/// <summary>How a message marks the places where values go.</summary>
public enum MessageSyntax
{
    /// <summary>No placeholders: every character is text.</summary>
    Plain,

    /// <summary>.NET composite format, <c>{0}</c> and <c>{0,8:N2}</c>, as strict as <c>string.Format</c>.</summary>
    DotNet,

    /// <summary>Like <see cref="DotNet"/> with names, <c>{name}</c> and <c>{total:N2}</c>. A stray brace is text.</summary>
    Named,

    /// <summary><c>{{name}}</c>, as in i18next, ngx-translate and AngularJS, with i18next's <c>$t(key)</c>.</summary>
    DoubleBrace,

    /// <summary>C's <c>%s</c> and <c>%2$d</c>, and Python's <c>%(name)s</c>.</summary>
    Printf,

    /// <summary>ICU MessageFormat as intl-messageformat reads it: <c>{count, plural, one {# file} other {# files}}</c>.</summary>
    Icu,

    /// <summary>vue-i18n: <c>{name}</c>, <c>{'literal'}</c>, <c>@:key</c>, and plural forms between pipes.</summary>
    VueI18n,
}
