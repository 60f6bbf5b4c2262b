namespace Koine;

/// <summary>Options of <c>UseTranslations</c>.</summary>
public sealed class TranslationOptionsBuilder
{
    internal TranslationOptionsBuilder()
    {
    }

    internal bool AssumesContextLanguage { get; private set; }

    /// <summary>
    /// Takes entities that arrive through <c>Update</c> or <c>Attach</c> to be in the context's language, where Koine would
    /// otherwise refuse to save their text. Safe when a form is always posted in the language it was shown in.
    /// </summary>
    public TranslationOptionsBuilder AssumeContextLanguageForAttachedEntities()
    {
        AssumesContextLanguage = true;
        return this;
    }
}
