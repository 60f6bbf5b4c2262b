namespace Koine.Extraction;

/// <summary>One line of a .gitignore.</summary>
internal sealed class IgnorePattern
{
    private readonly string _folder;
    private readonly string[] _steps;
    private readonly bool _isAnchored;
    private readonly bool _isForFolders;

    private IgnorePattern(string line, string folder)
    {
        _folder = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        IsNegated = line[0] == '!';
        _isForFolders = line[^1] == '/';

        var pattern = line[(IsNegated ? 1 : 0)..].TrimEnd('/');
        _isAnchored = pattern.Contains('/');
        _steps = pattern.TrimStart('/').Split('/');
    }

    public bool IsNegated { get; }

    /// <summary>Reads the patterns of a file that lies in <paramref name="folder"/>.</summary>
    public static List<IgnorePattern> Parse(IEnumerable<string> lines, string folder)
    {
        var patterns = new List<IgnorePattern>();
        foreach (var line in lines)
        {
            // A backslash keeps the space after it.
            var trimmed = line.TrimEnd(' ');
            trimmed = trimmed.EndsWith('\\') && trimmed.Length < line.Length ? trimmed + " " : trimmed;
            if (trimmed is not ("" or ['#', ..]))
            {
                patterns.Add(new IgnorePattern(trimmed, folder));
            }
        }

        return patterns;
    }

    /// <summary>Whether the last pattern that matches leaves the path out.</summary>
    public static bool Ignores(List<IgnorePattern> patterns, string fullPath, bool isFolder)
    {
        for (var index = patterns.Count - 1; index >= 0; index--)
        {
            if (patterns[index].Matches(fullPath, isFolder))
            {
                return !patterns[index].IsNegated;
            }
        }

        return false;
    }

    private bool Matches(string fullPath, bool isFolder)
    {
        if (_isForFolders && !isFolder)
        {
            return false;
        }

        return _isAnchored
            ? fullPath.StartsWith(_folder, StringComparison.Ordinal)
                && MatchesSteps(fullPath[_folder.Length..].Split(Path.DirectorySeparatorChar))
            : MatchesName(_steps[0], Path.GetFileName(fullPath.AsSpan()));
    }

    // The same walk as for a name, with "**" for "*": on a mismatch, the latest "**" takes one more step.
    private bool MatchesSteps(string[] names)
    {
        var step = 0;
        var star = -1;
        var resume = 0;
        for (var name = 0; name < names.Length;)
        {
            if (step < _steps.Length && _steps[step] == "**")
            {
                star = ++step;
                resume = name;
            }
            else if (step < _steps.Length && MatchesName(_steps[step], names[name]))
            {
                step++;
                name++;
            }
            else if (star >= 0)
            {
                step = star;
                name = ++resume;
            }
            else
            {
                return false;
            }
        }

        return step == _steps.Length;
    }

    private static bool MatchesName(ReadOnlySpan<char> pattern, ReadOnlySpan<char> name)
    {
        var position = 0;
        var star = -1;
        var resume = 0;
        for (var index = 0; index < name.Length;)
        {
            if (position < pattern.Length && pattern[position] == '*')
            {
                star = ++position;
                resume = index;
            }
            else if (MatchOne(pattern[position..], name[index]) is > 0 and var length)
            {
                position += length;
                index++;
            }
            else if (star >= 0)
            {
                position = star;
                index = ++resume;
            }
            else
            {
                return false;
            }
        }

        return !pattern[position..].ContainsAnyExcept('*');
    }

    /// <summary>The length of the pattern's first item if it matches the character; otherwise 0.</summary>
    private static int MatchOne(ReadOnlySpan<char> pattern, char character) => pattern switch
    {
        [] => 0,
        ['?', ..] => 1,
        ['\\', var escaped, ..] => escaped == character ? 2 : 0,
        ['[', _, .. var rest] when rest.IndexOf(']') is >= 0 and var end => IsInSet(pattern.Slice(1, end + 1), character) ? end + 3 : 0,
        _ => pattern[0] == character ? 1 : 0,
    };

    private static bool IsInSet(ReadOnlySpan<char> set, char character)
    {
        var isNegated = set[0] is '!' or '^';
        for (var index = isNegated ? 1 : 0; index < set.Length; index++)
        {
            var first = set[index];
            index += index + 2 < set.Length && set[index + 1] == '-' ? 2 : 0;
            if (character >= first && character <= set[index])
            {
                return !isNegated;
            }
        }

        return isNegated;
    }
}
