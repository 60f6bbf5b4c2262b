using Koine.Server.Access;
using Koine.Strings;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Koine.Server.Hosting;

/// <summary>Reports what the caches last learned of the database, so a probe never waits for it.</summary>
internal sealed class DatabaseHealth(AccessCache access, IBundleCache bundles) : IHealthCheck
{
    public static void Map(WebApplication app)
    {
        // Without its database a node still serves bundles. Restarting it, or taking it out of service, would end that.
        app.MapHealthChecks("/healthz");
        app.MapHealthChecks("/healthz/database", new HealthCheckOptions
        {
            ResultStatusCodes = { [HealthStatus.Degraded] = StatusCodes.Status503ServiceUnavailable },
        });
    }

    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(access.Failure is null && bundles.IsCurrent ? HealthCheckResult.Healthy() : HealthCheckResult.Degraded());
}
