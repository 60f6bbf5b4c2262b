using Koine.EntityFrameworkCore.Internals;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Microsoft.EntityFrameworkCore;

/// <summary>
/// Gives an application the commands of <see cref="Koine.TranslationMaintenance"/>: <c>dotnet run -- translations --help</c>.
/// </summary>
public static class TranslationCommandExtensions
{
    /// <summary>If the first argument is <c>translations</c>, runs that command and sets the process's exit code.</summary>
    /// <returns>True if a command ran, and the application should end.</returns>
    public static async Task<bool> RunTranslationCommandAsync<TContext>(
        this IServiceProvider services,
        string[] args,
        CancellationToken cancellationToken = default)
        where TContext : DbContext
    {
        if (args is not [MaintenanceCommand.Name, .. var words])
        {
            return false;
        }

        SilenceEntityFramework(services);
        var scope = services.CreateAsyncScope();
        await using (scope.ConfigureAwait(false))
        {
            var command = new MaintenanceCommand(scope.ServiceProvider.GetRequiredService<TContext>(), Console.Out, Console.Error);
            Environment.ExitCode = await command.RunAsync(words, cancellationToken).ConfigureAwait(false);
            return true;
        }
    }

    // By default EF Core logs each statement to standard output, among the command's results. A rule holds for the loggers that
    // are created after it, and yields to any more specific rule of the application's.
    private static void SilenceEntityFramework(IServiceProvider services) =>
        services.GetService<IOptionsMonitor<LoggerFilterOptions>>()?.CurrentValue.AddFilter(DbLoggerCategory.Name, LogLevel.None);
}
