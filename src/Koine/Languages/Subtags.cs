using Koine.Cldr;

namespace Koine;

/// <summary>The parts of a language tag. <see cref="Suffix"/> holds variants and extensions, already joined.</summary>
internal sealed record Subtags(string Code, string? Script = null, string? Region = null, string? Suffix = null)
{
    /// <summary>Spells out the script, so that <c>zh-TW</c> and <c>zh-Hant-TW</c> compare equal.</summary>
    public Subtags WithLikelyScript() => Script is null ? this with { Script = Likely()?.Script } : this;

    /// <summary>Spells out script and region, so that <c>tr</c> and <c>tr-TR</c> compare equal.</summary>
    public Subtags Maximize() => WithLikelyScript() with { Region = Region ?? Likely()?.Region };

    /// <summary>The next more general language in CLDR's tree, or null at its root.</summary>
    public Subtags? Parent()
    {
        if (Suffix is not null)
        {
            return this with { Suffix = ShorterSuffix(Suffix) };
        }

        var script = WithLikelyScript().Script;
        var hasUsualScript = script == new Subtags(Code).WithLikelyScript().Script;
        var cldrName = this with { Script = hasUsualScript ? null : script };
        if (CldrTable.ParentLocales.Find(cldrName.ToString()) is { } listed)
        {
            return listed is "und" or "root" ? null : LanguageTagParser.Parse(listed);
        }

        if (Region is not null)
        {
            return new Subtags(Code, Script ?? cldrName.Script);
        }

        // Readers of Traditional Chinese or Latin Serbian are not served by the language's usual script.
        return Script is not null && hasUsualScript ? new Subtags(Code) : null;
    }

    public override string ToString() => Code + Part(Script) + Part(Region) + Part(Suffix);

    private static string Part(string? subtag) => subtag is null ? "" : "-" + subtag;

    private static string? ShorterSuffix(string suffix)
    {
        var end = suffix.LastIndexOf('-');
        if (end < 0)
        {
            return null;
        }

        var shorter = suffix[..end];
        var endsInSingleton = shorter.Length == 1 || shorter[^2] == '-';
        return endsInSingleton ? ShorterSuffix(shorter) : shorter;
    }

    private Subtags? Likely()
    {
        var specific = Script ?? Region;
        var likely = specific is null ? null : CldrTable.LikelySubtags.Find($"{Code}-{specific}");
        likely ??= CldrTable.LikelySubtags.Find(Code);
        return likely is null ? null : LanguageTagParser.Parse(likely);
    }
}
