using Koine.EntityFrameworkCore.Internal;
using Microsoft.Extensions.DependencyInjection;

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

        var scope = services.CreateAsyncScope();
        await using (scope.ConfigureAwait(false))
        {
            var command = new MaintenanceCommand(scope.ServiceProvider.GetRequiredService<TContext>(), Console.Out, Console.Error);
            Environment.ExitCode = await command.RunAsync(words, cancellationToken).ConfigureAwait(false);
            return true;
        }
    }
}
