using Koine.EntityFrameworkCore.Internals;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Shows and hides the rows of a type with <c>HasVisibilityPerLanguage</c>. A hidden row keeps its text.</summary>
public static class TranslationVisibilityExtensions
{
    /// <summary>Tells whether readers of this language see the row, unsaved changes included.</summary>
    public static bool IsVisible(this EntityEntry entry, string language)
    {
        var languages = TranslationSession.Of(entry.Context).Languages;
        return TrackedField.FindVisibility(entry).Values().IsVisible(languages.RequestedView(language));
    }

    /// <summary>Shows or hides the row in a language, and in those that fall back on it short of the default.</summary>
    public static TEntry SetVisible<TEntry>(this TEntry entry, string language, bool isVisible)
        where TEntry : EntityEntry
    {
        var visibility = TrackedField.FindVisibility(entry);
        var tag = TranslationSession.Of(entry.Context).Languages.Get(language);
        visibility.Apply([Edit.Set(visibility.Field.In(tag), isVisible)]);
        return entry;
    }

    /// <summary>Shows the row in these languages, and hides it in all others, present and future, that do not fall back on them.</summary>
    public static TEntry ShowOnlyIn<TEntry>(this TEntry entry, params IEnumerable<string> languages)
        where TEntry : EntityEntry
    {
        var visibility = TrackedField.FindVisibility(entry);
        var configured = TranslationSession.Of(entry.Context).Languages;
        visibility.Apply(
        [
            .. FieldEdits.ToClear(visibility.Field, configured),
            Edit.Set(visibility.Field.In(Slot.Elsewhere), false),
            .. languages.Select(language => Edit.Set(visibility.Field.In(configured.Get(language)), true)),
        ]);
        return entry;
    }

    /// <summary>Shows the row in every language again.</summary>
    public static TEntry ShowEverywhere<TEntry>(this TEntry entry)
        where TEntry : EntityEntry
    {
        var visibility = TrackedField.FindVisibility(entry);
        visibility.Apply([.. FieldEdits.ToClear(visibility.Field, TranslationSession.Of(entry.Context).Languages)]);
        return entry;
    }
}
