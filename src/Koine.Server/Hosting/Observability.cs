using System.Diagnostics;
using Koine.AspNetCore;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Koine.Server.Hosting;

/// <summary>Sets up the log and the export of metrics.</summary>
internal static class Observability
{
    public static void AddObservability(this WebApplicationBuilder builder, ServerSettings settings)
    {
        AddLog(builder.Logging, settings);
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging"));
        builder.Services.AddSingleton<ServerMetrics>();

        // OpenTelemetry's own variables. Nothing is sent anywhere unless one of them names a collector.
        string[] variables = ["OTEL_EXPORTER_OTLP_ENDPOINT", "OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"];
        if (Array.Exists(variables, name => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name))))
        {
            // The exporter reads its settings from the configuration, which so far has only the variables that begin with KOINE_.
            builder.Configuration.AddInMemoryCollection(Environment.GetEnvironmentVariables().Keys.Cast<string>()
                .Where(name => name.StartsWith("OTEL_", StringComparison.Ordinal))
                .ToDictionary(name => name, Environment.GetEnvironmentVariable));
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("koine").AddEnvironmentVariableDetector())
                .WithMetrics(metrics => metrics.AddMeter("Koine.*", "Microsoft.AspNetCore.*", "System.Runtime").AddOtlpExporter());
        }
    }

    /// <summary>Logs what changes something or fails. A line for every bundle would cost more than serving it.</summary>
    public static void UseRequestLog(this WebApplication app)
    {
        var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger("Koine.Server.Requests");
        app.Use(async (HttpContext context, RequestDelegate next) =>
        {
            var started = Stopwatch.GetTimestamp();
            await next(context);
            var status = context.Response.StatusCode;
            if ((!context.Request.IsSafe() || status is 401 or 403 or 429 or >= 500) && logger.IsEnabled(LogLevel.Information))
            {
                var milliseconds = (long)Stopwatch.GetElapsedTime(started).TotalMilliseconds;
                var path = context.Request.Path.ToUriComponent();
                var actor = context.User.GetActorName();
                logger.RequestServed(context.Request.Method, path, actor, status, milliseconds);
            }
        });
    }

    private static void AddLog(ILoggingBuilder logging, ServerSettings settings)
    {
        logging.AddFilter("Microsoft", LogLevel.Warning);

        // Koine reports each of these once and in plain words; the libraries would add a stack trace for every attempt.
        logging.AddFilter("Microsoft.EntityFrameworkCore", LogLevel.Critical);
        logging.AddFilter("Npgsql", LogLevel.Critical);
        logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        logging.AddFilter("Microsoft.Extensions.Diagnostics.HealthChecks", LogLevel.Critical);
        logging.AddFilter("Microsoft.AspNetCore.Antiforgery", LogLevel.Critical);
        logging.AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error);
        logging.AddFilter("Koine.Server.Tokens.TokenHandler", LogLevel.Warning);
        if (settings.Log is not null)
        {
            logging.AddProvider(settings.Log);
            return;
        }

        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        _ = settings.LogsAsJson ? logging.AddJsonConsole(Stamp) : logging.AddSimpleConsole(text =>
        {
            Stamp(text);
            text.TimestampFormat += " ";
            text.SingleLine = true;
        });
    }

    private static void Stamp(ConsoleFormatterOptions options)
    {
        options.UseUtcTimestamp = true;
        options.TimestampFormat = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";
    }
}
