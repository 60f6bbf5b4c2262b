namespace Koine.AspNetCore;

/// <summary>Names the host's authorization policies that open Koine's endpoints.</summary>
public sealed class KoineAuthorizationOptions
{
    internal List<(string Policy, KoineAction[] Actions)> Grants { get; } = [];

    /// <summary>Lets users who meet a policy do these actions, or all actions if none is listed.</summary>
    /// <returns>These options.</returns>
    public KoineAuthorizationOptions Allow(string policy, params KoineAction[] actions)
    {
        ArgumentException.ThrowIfNullOrEmpty(policy);
        ArgumentNullException.ThrowIfNull(actions);
        Grants.Add((policy, actions.Length == 0 ? Enum.GetValues<KoineAction>() : actions));
        return this;
    }
}
