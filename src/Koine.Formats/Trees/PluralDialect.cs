namespace Koine.Formats.Trees;

/// <summary>The ways in which JSON and YAML files spell plurals, by the names that <see cref="HeaderFields.Dialect"/> holds.</summary>
internal static class PluralDialect
{
    /// <summary><c>key_one</c>, <c>key_other</c>.</summary>
    public const string Suffixes = "i18next";

    /// <summary><c>key</c> and <c>key_plural</c>, or <c>key_0</c>, <c>key_1</c> and so on.</summary>
    public const string OldSuffixes = "i18next-v3";

    /// <summary><c>one file | many files</c>.</summary>
    public const string Pipes = "vue-i18n";

    /// <summary><c>{count, plural, one {…} other {…}}</c>.</summary>
    public const string Icu = "icu";

    /// <summary>An object with the members <c>one</c> and <c>other</c>.</summary>
    public const string Nested = "rails";

    public const string OrdinalSuffix = "_ordinal";

    /// <summary>The path of one plural form: the key's last name with a suffix, or a step below it.</summary>
    public static MessageKey FormKey(MessageKey key, string suffix) =>
        key.Path[^1].Index is null
            ? new([.. key.Path.SkipLast(1), key.Path[^1].Name + suffix], key.Context)
            : Below(key, suffix.TrimStart('_'));

    public static MessageKey Below(MessageKey key, string name) => new([.. key.Path, name], key.Context);
}
