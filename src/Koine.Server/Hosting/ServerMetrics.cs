using System.Diagnostics.Metrics;
using Koine.Server.Access;

namespace Koine.Server.Hosting;

/// <summary>What the server measures besides what ASP.NET Core and the runtime do.</summary>
internal sealed class ServerMetrics
{
    private readonly Counter<long> _signIns;
    private readonly Counter<long> _refusedTokens;

    public ServerMetrics(IMeterFactory meters, AccessCache cache)
    {
        var meter = meters.Create("Koine.Server");
        _signIns = meter.CreateCounter<long>("koine.sign_ins", "{attempt}", "Attempts to sign in with a password.");
        _refusedTokens = meter.CreateCounter<long>("koine.tokens.refused", "{request}", "Requests with a token that is not in force.");
        meter.CreateObservableGauge("koine.database.up", () => cache.Failure is null ? 1 : 0, description: "1 if the database answers.");
    }

    public void CountSignIn(bool succeeded) =>
        _signIns.Add(1, KeyValuePair.Create<string, object?>("result", succeeded ? "success" : "failure"));

    public void CountRefusedToken() => _refusedTokens.Add(1);
}
