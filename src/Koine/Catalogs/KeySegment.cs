using System.Globalization;

namespace Koine;

/// <summary>One step of a <see cref="MessageKey"/>: a name, or a position in an array.</summary>
public readonly record struct KeySegment
{
    private readonly string? _name;

    /// <summary>Creates the step to a name, which may hold any character.</summary>
    public KeySegment(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        _name = name;
    }

    /// <summary>Creates the step to a position in an array, counted from 0.</summary>
    public KeySegment(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        _name = index.ToString(CultureInfo.InvariantCulture);
        Index = index;
    }

    /// <summary>The name, or the position in digits.</summary>
    public string Name => _name ?? "";

    /// <summary>The position in an array; null for a name.</summary>
    public int? Index { get; }

    /// <summary>Creates the step to a name.</summary>
    public static implicit operator KeySegment(string name) => new(name);

    /// <summary>Creates the step to a position in an array.</summary>
    public static implicit operator KeySegment(int index) => new(index);

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
