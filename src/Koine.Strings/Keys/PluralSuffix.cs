namespace Koine.Strings.Keys;

/// <summary>i18next's way of naming a plural form: <c>files_one</c>.</summary>
internal static class PluralSuffix
{
    public static (MessageKey Stem, PluralCategory Category)? Split(MessageKey key)
    {
        var name = key.IsNested ? key.Path[^1].Name : key.Name;
        var underscore = name.LastIndexOf('_');
        return underscore > 0 && PluralKeywords.TryParse(name.AsSpan(underscore + 1), out var category)
            ? (WithLastName(key, name[..underscore]), category)
            : null;
    }

    public static MessageKey Join(MessageKey stem, PluralCategory category) =>
        WithLastName(stem, $"{stem.Path[^1].Name}_{category.ToKeyword()}");

    private static MessageKey WithLastName(MessageKey key, string name) => new([.. key.Path.SkipLast(1), name], key.Context);
}
