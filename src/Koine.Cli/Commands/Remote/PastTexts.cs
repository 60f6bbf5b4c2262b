namespace Koine.Cli.Commands;

/// <summary>
/// Where a file and the server differ, tells which of them has moved on. If the server's history holds the file's text, the file is
/// behind; if not, the file has work that exists nowhere else. So neither command needs to remember anything between runs.
/// </summary>
internal sealed class PastTexts(ProjectClient client)
{
    private readonly Dictionary<Language, HashSet<(string Key, string Text)>> _byLanguage = [];

    public bool HasSeen(Language language, string key, IEnumerable<string> texts)
    {
        if (!_byLanguage.TryGetValue(language, out var past))
        {
            _byLanguage[language] = past = client.ReadPastTexts(language);
        }

        // RESX spells each form of "Files" as a key of its own, such as "Files_one".
        var stem = key.LastIndexOf('_') is > 0 and var cut && PluralKeywords.TryParse(key.AsSpan(cut + 1), out _) ? key[..cut] : key;
        return texts.All(text => text.Length == 0 || past.Contains((key, text)) || past.Contains((stem, text)));
    }
}
