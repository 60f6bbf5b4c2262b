using Koine.Strings.Storage;
using Koine.Strings.Writing;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Keys;

/// <summary>Takes in what running applications say about their keys. It never replaces a text that came another way.</summary>
internal sealed class CodeTexts(WriteSession session)
{
    public const string MissingTag = "missing";

    // Reports can come from browsers, so what they can add is small.
    private const int MaxReportedLength = 2000;

    private Language SourceLanguage => session.Project.Languages.Default;

    /// <summary>Whether a text is still the code's to decide.</summary>
    public static bool BelongsToCode(TranslationRow? text) =>
        text is null or { State: TranslationState.Missing } or { Origin: ChangeOrigin.Code, State: not TranslationState.Approved };

    /// <summary>A key's details once it has a real source text, and so is no longer missing.</summary>
    public static KeyDetails WithoutMissingTag(KeyDetails details) =>
        details.Tags?.Contains(MissingTag) == true ? details with { Tags = [.. details.Tags.Where(tag => tag != MissingTag)] } : details;

    public async Task<int> ApplyDefaultsAsync(IReadOnlyList<CodeText> defaults)
    {
        await session.Keys.LoadByNameAsync(defaults.Select(text => text.Key.Name));
        var changed = 0;

        // Sources go first, so that translations which come with them count as made from them.
        foreach (var text in defaults.OrderBy(text => LanguageOf(text) != SourceLanguage))
        {
            // An application may ship more languages than its project has.
            if (LanguageOf(text) is { } language)
            {
                var key = session.Keys.Named(text.Namespace, text.Key).FirstOrDefault()
                    ?? session.CreateKey(KeyDetails.For(text.Namespace, text.Key), text.Key);
                changed += text.Text is not null && Apply(key, language, text.Text) ? 1 : 0;
            }
        }

        return changed;
    }

    public async Task<int> ReportMissingAsync(IReadOnlyList<CodeText> missing, int maxKeys, CancellationToken cancellationToken)
    {
        var reports = missing.Where(IsPlausible).ToList();
        var stems = reports.Select(report => PluralSuffix.Split(report.Key)?.Stem.Name).OfType<string>();
        await session.Keys.LoadByNameAsync(reports.Select(report => report.Key.Name).Concat(stems));
        if (reports.TrueForAll(IsKnown))
        {
            return 0;
        }

        var tag = Lines.Enclose(MissingTag);
        var room = maxKeys - await session.Keys.Reader.Live.CountAsync(key => key.Tags!.Contains(tag), cancellationToken);
        var added = 0;
        foreach (var report in reports.Where(report => !IsKnown(report)).Take(room))
        {
            var key = session.CreateKey(KeyDetails.For(report.Namespace, report.Key) with { Tags = [MissingTag] }, report.Key);
            if (report.Text is not null)
            {
                session.SetText(key, SourceLanguage, report.Text, TranslationState.Draft, null);
            }

            added++;
        }

        return added;
    }

    private Language? LanguageOf(CodeText text) =>
        text.Language is null ? SourceLanguage : session.Project.Languages.Find(text.Language.Tag);

    private bool Apply(StoredKey key, Language language, UnitText text)
    {
        var stored = key[language];
        if (stored is { State: > TranslationState.Draft } && stored.ToText() == text)
        {
            // An imported copy of the default is nobody's work. An edit stays one, or an older deployment would undo it.
            var isCopy = stored is { Origin: ChangeOrigin.Import, State: not TranslationState.Approved };
            session.Annotate(stored, isCopy ? ChangeOrigin.Code : stored.Origin, stored.Comments);
            return false;
        }

        if (!BelongsToCode(stored))
        {
            return false;
        }

        session.ChangeKey(key, WithoutMissingTag(KeyDetails.Of(key.Row)));
        session.SetText(key, language, text, TranslationState.Translated, key.Row.SourceFingerprint);
        return true;
    }

    // One odd report must not cost the others in its batch.
    private bool IsPlausible(CodeText report)
    {
        var limits = session.Limits with { MaxTextLength = MaxReportedLength };
        return report.Key.Name.Length > 0
            && report.Key.Path.Count <= limits.MaxDepth
            && InputRules.FindFault(report.Key.Name + report.Key.Context, limits) is null
            && InputRules.FindFault(report.Text, limits) is null;
    }

    // i18next reports each form of a plural under a name of its own.
    private bool IsKnown(CodeText report) =>
        session.Keys.Named(report.Namespace, report.Key).Length > 0
        || (PluralSuffix.Split(report.Key) is var (stem, _) && session.Keys.Named(report.Namespace, stem).Any(key => key.Row.IsPlural));
}
