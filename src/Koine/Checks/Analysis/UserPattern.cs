using System.Text.RegularExpressions;

namespace Koine.Checks;

/// <summary>A regular expression from the user's settings.</summary>
internal sealed class UserPattern
{
    private const int TimeoutsBeforePause = 10;
    private const int PauseMilliseconds = 60_000;

    private readonly Regex _regex;
    private int _timeouts;
    private long _pausedUntil;

    /// <exception cref="ArgumentException">The pattern is malformed.</exception>
    public UserPattern(string pattern, Limits limits, bool ignoreCase = false, bool matchesWhole = false)
    {
        Text = pattern;
        var options = RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        try
        {
            _regex = new Regex(pattern, options, limits.PatternTimeout);
            _regex = matchesWhole ? new Regex($@"\A(?:{pattern})\z", options, limits.PatternTimeout) : _regex;
        }
        catch (RegexParseException error)
        {
            throw new ArgumentException($"{error.Message} Correct the regular expression.", error);
        }
    }

    public string Text { get; }

    /// <summary>What to report when <see cref="Match"/> gives up.</summary>
    public Fault Timeout =>
        new($"The pattern {Text} took too long, so this text was not checked. "
            + "Simplify it; nested repetition such as (a+)+ is the usual cause.");

    /// <summary>The first match; null if the time ran out.</summary>
    public Match? Match(string text)
    {
        if (Environment.TickCount64 < Volatile.Read(ref _pausedUntil))
        {
            return null;
        }

        try
        {
            return (Volatile.Read(ref _timeouts) > 0 ? Impatient : _regex).Match(text);
        }
        catch (RegexMatchTimeoutException)
        {
            // Even short waits add up over a large catalog. The pause ends, since a checker may live as long as a server.
            if (Interlocked.Increment(ref _timeouts) % TimeoutsBeforePause == 0)
            {
                Volatile.Write(ref _pausedUntil, Environment.TickCount64 + PauseMilliseconds);
            }

            return null;
        }
    }

    // A pattern that has run out of time once gets less, or a large catalog would take hours to refuse.
    private Regex Impatient => field ??= new Regex(_regex.ToString(), _regex.Options, _regex.MatchTimeout / 40);
}
