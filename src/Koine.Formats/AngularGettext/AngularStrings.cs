using System.Net;
using Koine.Formats.Gettext;
using Koine.Formats.Trees;

namespace Koine.Formats.AngularGettext;

/// <summary>Builds the object that angular-gettext's <c>setStrings</c> takes for one language.</summary>
internal sealed class AngularStrings(Catalog catalog, Language language, WriteReport report)
{
    private readonly PluralNumbering _numbering = AngularPlurals.For(language);

    public TreeNode Build(Catalog? original, TreeNode? originalStrings)
    {
        var usable = new UsableTexts(catalog, original, report, fillsTemplates: false);
        var strings = new TreeNode(TreeKind.Object);
        var messages = catalog.Entries
            .Select(usable.Of)
            .OfType<CatalogEntry>()
            .Where(entry => entry.HasTranslation || original?.Find(entry.Key) is not null)
            .GroupBy(entry => original?.Find(entry.Key) is null ? AsBrowsersSeeIt(entry.Key) : entry.Key.Name);
        foreach (var message in messages)
        {
            var contexts = new TreeNode(TreeKind.Object) { Owner = message.First().Key };
            foreach (var entry in message)
            {
                var context = entry.Key.Context is "" && original?.Find(entry.Key) is null ? AngularDocument.NoContext
                    : entry.Key.Context ?? AngularDocument.NoContext;
                if (contexts.Find(context) is { } taken)
                {
                    throw report.Clash(taken.Owner!, entry.Key, "angular-gettext would look both up as one");
                }

                contexts.Add(context, Value(entry));
            }

            var isBare = contexts.Children is [{ Name.Name: AngularDocument.NoContext }]
                && originalStrings?.Find(message.Key) is not { Kind: TreeKind.Object, Children.Count: 1 };
            strings.Add(message.Key, isBare ? contexts.Children[0] : contexts);
        }

        return strings;
    }

    // The directive looks up an element's innerHTML, in which a browser has resolved all entities but these four.
    private string AsBrowsersSeeIt(MessageKey key)
    {
        var name = key.Name;
        if (!name.Contains('&'))
        {
            return name;
        }

        var parts = name.Split('&');
        var resolved =
            parts[0]
            + string.Concat(
                parts
                    .Skip(1)
                    .Select(part =>
                        part.Split(';')[0] is "amp" or "lt" or "gt" or "nbsp" or "quot" or "apos" or ['#', ..]
                            ? "&" + part
                            : WebUtility.HtmlDecode("&" + part)));
        return catalog.Find(new MessageKey(resolved, key.Context)) is null ? resolved : name;
    }

    private TreeNode Value(CatalogEntry entry)
    {
        if (entry.Plurals is not { } plurals || (!plurals.HasText && entry.Translation is not null))
        {
            return new TreeNode(TreeKind.Text, entry.Translation ?? "") { Owner = entry.Key };
        }

        var forms = plurals.FormsAreComplete
            ? AngularPlurals.Renumber(plurals, _numbering)
            : GettextPlurals.NumberOrDrop(entry, _numbering, report).Forms!;
        if (plurals.FormsAreComplete && plurals.Texts.Any(text => !forms.Contains(text)))
        {
            report.Drop("plural forms", entry.Key, $"angular-gettext counts by '{_numbering.Rule}' in {language}");
        }

        var array = new TreeNode(TreeKind.Array) { Owner = entry.Key };
        foreach (var form in forms)
        {
            array.Add(array.Children.Count, new TreeNode(TreeKind.Text, form));
        }

        return array;
    }
}
