using Microsoft.Extensions.Logging;

namespace Koine.AspNetCore.Localization;

/// <summary>Logs each missing text once, and tells the sources of keys that none of them has.</summary>
internal sealed class MissingKeyLog(IReadOnlyList<TextSource> sources, ILogger logger)
{
    private const int MaxReports = 10_000;
    private const int MaxLoggedLength = 200;

    private readonly Lock _reporting = new();

    // Hashes, because a key may be a whole page of user input. A collision costs one line in the log.
    private readonly HashSet<(int Key, int Owner)> _reported = [];

    public void Report(MissingKey key, Language reader, bool isKnown, bool readsDefault)
    {
        // An unknown key is missing for all; a known one is missing for each language that lacks it.
        var language = isKnown ? reader.Tag : null;
        int count;
        lock (_reporting)
        {
            if (_reported.Count >= MaxReports
                || !_reported.Add((key.Name.GetHashCode(), HashCode.Combine(key.Scope.FullName, key.Context, language))))
            {
                return;
            }

            count = _reported.Count;
        }

        var name = new MessageKey(key.Name[..Math.Min(key.Name.Length, MaxLoggedLength)], key.Context).ToString();
        if (isKnown)
        {
            logger.TranslationMissing(name, key.Scope.FullName, reader.Tag);
        }
        else
        {
            // Many applications write their default language in the keys and have no file for it.
            logger.KeyMissing(readsDefault ? LogLevel.Information : LogLevel.Warning, name, key.Scope.FullName);
            foreach (var source in sources)
            {
                source.ReportMissing(key);
            }
        }

        if (count == MaxReports)
        {
            logger.TooManyMissing(MaxReports);
        }
    }
}
