namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// Turns what a user does to a field into edits of slots. Values are in the form of <see cref="TranslatedField.ToStored"/>.
/// </summary>
internal static class FieldEdits
{
    /// <summary>Gives the field a value in one language; null removes it.</summary>
    public static Edit[] ToSet(TranslatedField field, string language, object? value, LanguageSnapshot languages)
    {
        if (language != languages.Default)
        {
            return [Edit.Set(field.In(language), value)];
        }

        var original = field.Kind == TranslatedKind.Attributes
            ? new Edit(field.Original, EditKind.Merge, AttributeBag.Replacing(field.Options.Attributes!, (string?)value))
            : Edit.Set(field.Original, value);
        return [original, Edit.Remove(field.Origin)];
    }

    /// <summary>Stores the difference between what a language showed and what the property holds now.</summary>
    public static Edit[] ToAssign(TranslatedField field, LanguageView view, object? before, object? after)
    {
        if (field.Kind == TranslatedKind.Value)
        {
            return field.Property.GetValueComparer().Equals(before, after) ? [] : ToSet(field, view.Tag, after, view.Languages);
        }

        if (after is null && before is not null && view.IsDefault)
        {
            return [Edit.Remove(field.Original), Edit.Remove(field.Origin)];
        }

        var edits = new List<Edit>();
        var shared = AttributeBag.Difference((string?)before, (string?)after, key => !field.IsLocalizable(key));
        if (shared is not null || (before is null && after is not null))
        {
            edits.Add(new Edit(field.Original, EditKind.Merge, shared ?? "{}"));
        }

        if (AttributeBag.Difference((string?)before, (string?)after, field.IsLocalizable) is { } localized)
        {
            new Edit(view.IsDefault ? field.Original : field.In(view.Tag), EditKind.Merge, localized).AddTo(edits);
            if (view.IsDefault)
            {
                edits.Add(Edit.Remove(field.Origin));
            }
        }

        return [.. edits];
    }

    /// <summary>Removes the field's translations, in every language that has a place.</summary>
    public static IEnumerable<Edit> ToClear(TranslatedField field, LanguageSnapshot languages) =>
        field.Slots(languages).Where(slot => field.Table.Layout.Holds(slot, languages)).Select(Edit.Remove);
}
