using System.Text.Json;

namespace Koine.Strings;

/// <summary>One entry in a project's history.</summary>
/// <param name="Id">The change's number. Later changes have higher ones.</param>
/// <param name="Batch">The number of the first change that was saved together with this one.</param>
/// <param name="Kind">What changed.</param>
/// <param name="Origin">By which route.</param>
/// <param name="Actor">Who changed it.</param>
/// <param name="At">When.</param>
public sealed record StringChange(long Id, long Batch, ChangeKind Kind, ChangeOrigin Origin, string Actor, DateTimeOffset At)
{
    /// <summary>The <see cref="Unit.Id"/> of the key, if the change concerns one.</summary>
    public string? KeyId { get; init; }

    /// <summary>That key's present name.</summary>
    public MessageKey? Key { get; init; }

    /// <summary>That key's present namespace; empty for the default one.</summary>
    public string? Namespace { get; init; }

    /// <summary>The old and the new text, for <see cref="ChangeKind.Text"/>.</summary>
    public UnitChange? Text { get; init; }

    /// <summary>For the other kinds, the old details of the key, the settings or the release number.</summary>
    public JsonElement? Before { get; init; }

    /// <summary>What took the place of <see cref="Before"/>.</summary>
    public JsonElement? After { get; init; }
}
