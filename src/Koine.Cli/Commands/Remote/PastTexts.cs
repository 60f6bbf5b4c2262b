namespace Koine.Cli.Commands;

/// <summary>
/// Where a file and the server differ, tells which of them has moved on. If the server's history holds the file's text, the file is
/// behind; if not, the file has work that exists nowhere else. So neither command needs to remember anything between runs.
/// </summary>
internal sealed class PastTexts(ProjectClient client)
{
    private readonly Dictionary<Language, ILookup<(string Namespace, string Name), PastText>> _byLanguage = [];

    public bool HasSeen(Language language, string namespaceName, string name, string? context, IEnumerable<string> texts)
    {
        if (!_byLanguage.TryGetValue(language, out var all))
        {
            _byLanguage[language] = all = client.ReadPastTexts(language).ToLookup(text => (text.Namespace, text.Name));
        }

        var named = all[(namespaceName, name)].Concat(all[(namespaceName, PluralStem.Of(name))]).ToList();

        // A format without contexts holds a key that has one under its bare name.
        var past = context is null && named.TrueForAll(text => text.Context is not null)
            ? named
            : named.FindAll(text => text.Context == context);
        return texts.All(text => text.Length == 0 || past.Exists(seen => seen.Text == text));
    }
}

/// <summary>A text, or one plural form of it, that a key has or has had.</summary>
internal sealed record PastText(string Namespace, string Name, string? Context, string Text);
