using System.Collections.Concurrent;

namespace Koine.AspNetCore.Localization;

/// <summary>One message in one language: a single text or plural forms. It keeps what it has parsed.</summary>
internal sealed class LocalText
{
    private ConcurrentDictionary<(string Template, bool HasNames), Message>? _messages;
    private Message? _positional;
    private int _isReported;

    public LocalText(Language language, TextOrigin origin, string text)
    {
        Language = language;
        Origin = origin;
        Text = text;
    }

    public LocalText(Language language, TextOrigin origin, PluralTexts plurals, bool isOrdinal = false)
        : this(language, origin, plurals[PluralCategory.One] is { Length: > 0 } one ? one : plurals.Texts.Last(text => text.Length > 0))
    {
        Plurals = plurals;
        IsOrdinal = isOrdinal;
    }

    public Language Language { get; }

    public TextOrigin Origin { get; }

    /// <summary>The text, or the singular of a plural message.</summary>
    public string Text { get; }

    public PluralTexts? Plurals { get; }

    public bool IsOrdinal { get; }

    public IEnumerable<string> Templates => Plurals?.Texts ?? [Text];

    private PluralRules Rules => IsOrdinal ? PluralRules.Ordinal(Language) : PluralRules.Cardinal(Language);

    /// <summary>The text that code gives for a message, with its plural if it has one.</summary>
    public static LocalText OfSource(Language language, TextOrigin origin, string text, string? plural) =>
        string.IsNullOrEmpty(plural)
            ? new LocalText(language, origin, text)
            : new LocalText(language, origin, new PluralTexts((PluralCategory.One, text), (PluralCategory.Other, plural)));

    /// <summary>True for the first caller alone, so that a broken text is logged once.</summary>
    public bool ClaimReport() => Interlocked.Exchange(ref _isReported, 1) == 0;

    /// <summary>The form for a call; null if this text lacks it, so that the next language must serve.</summary>
    public string? TemplateFor(in TextCall call)
    {
        if (Plurals is null)
        {
            // A translation of the singular alone must not be shown for five.
            var isWrongForm = call.HasPluralSource && call.Count != 1 && Rules.Categories.Count > 1 && !IsIcu(Text);
            return isWrongForm ? null : Text;
        }

        return call.FindCount() is { } count ? FormFor(count) is { Length: > 0 } form ? form : null : Text;
    }

    /// <exception cref="MessageFormatException">The template is malformed.</exception>
    public Message Parse(string template, bool hasNames)
    {
        if (!hasNames && ReferenceEquals(template, Text))
        {
            return _positional ??= Message.Parse(template, SyntaxOf(template, hasNames));
        }

        _messages ??= new(concurrencyLevel: 1, capacity: 3);
        return _messages.GetOrAdd((template, hasNames), static key => Message.Parse(key.Template, SyntaxOf(key.Template, key.HasNames)));
    }

    /// <summary>This text with every form changed.</summary>
    public LocalText Transform(Func<string, string> change) => Plurals is null
        ? new LocalText(Language, Origin, change(Text))
        : new LocalText(Language, Origin, Plurals.Transform(change), IsOrdinal);

    private static bool IsIcu(string template) => Message.DetectSyntax(template) == MessageSyntax.Icu;

    // With arguments by position a text means what it means to string.Format, so {{0}} stays an escape.
    private static MessageSyntax SyntaxOf(string template, bool hasNames) => Message.DetectSyntax(template) switch
    {
        MessageSyntax.Icu => MessageSyntax.Icu,
        MessageSyntax.DoubleBrace when hasNames => MessageSyntax.DoubleBrace,
        _ => hasNames ? MessageSyntax.Named : MessageSyntax.DotNet,
    };

    private string? FormFor(decimal count)
    {
        // The translator wrote numbered forms for the rule in the catalog's header, even where it differs from CLDR's.
        if (Plurals is { FormsAreComplete: true, Forms: { } forms } && decimal.IsInteger(count) && Math.Abs(count) <= long.MaxValue)
        {
            return forms.ElementAtOrDefault(Plurals.Numbering!.Rule.Select((long)Math.Abs(count)));
        }

        // As in i18next, a form named "zero" serves 0 in any language.
        return count == 0 && Plurals![PluralCategory.Zero] is { Length: > 0 } zero ? zero : Plurals!.Resolve(Rules.Select(count));
    }
}
