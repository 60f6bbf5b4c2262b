namespace Koine.Checks;

/// <summary>One message in one language, as a <see cref="MessageRule"/> sees it.</summary>
public sealed class CheckedMessage
{
    internal CheckedMessage(CatalogEntry entry, MessageTexts texts, MessageTexts? source, Language? language, CheckOptions options)
    {
        Entry = entry;
        Texts = texts;
        Original = source;
        Language = language;
        Options = options;

        var forms = new CheckedForm[texts.Forms.Count];
        for (var index = 0; index < forms.Length; index++)
        {
            forms[index] = new CheckedForm(texts.Forms[index], source?.FormFor(texts.Forms[index].Category));
        }

        Forms = forms;
    }

    /// <summary>The entry, with its key, flags and notes. Rules must not change it.</summary>
    public CatalogEntry Entry { get; }

    /// <summary>The text, or each plural form that has one.</summary>
    public IReadOnlyList<CheckedForm> Forms { get; }

    /// <summary>The language of <see cref="Forms"/>, if known.</summary>
    public Language? Language { get; }

    /// <summary>The language of the source texts, if known.</summary>
    public Language? SourceLanguage { get; internal init; }

    /// <summary>How the message writes placeholders.</summary>
    public MessageSyntax Syntax => Texts.Dialect.Syntax;

    internal MessageTexts Texts { get; }

    internal MessageTexts? Original { get; }

    internal CheckOptions Options { get; }

    /// <summary>Whether the text is a msgid or the like, which is written in code and cannot be changed in the catalog.</summary>
    internal bool IsFromCode => Original is null && Entry.Source is not null;
}
