using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary><see cref="TranslationMaintenance"/> on an application's command line.</summary>
internal sealed class MaintenanceCommand(DbContext context, TextWriter output, TextWriter error) : IProgress<MaintenanceProgress>
{
    public const string Name = "translations";

    private const string Help = """
        Usage: translations COMMAND [OPTIONS]

          check                      report where the database differs from the model, with the SQL that mends it
          coverage                   count the translated rows per entity type and language
          fill LANGUAGE              give a language the original text wherever it has none
          copy FROM TO               copy one language into another
          rename FROM TO             move what is stored under one tag to another
          remove LANGUAGE            delete a language's translations
          change-default LANGUAGE    put the first language of a reordered LanguageSet into the original columns
          move LAYOUT [--name NAME]  move translations out of Json, Columns, Table or SharedTable into the model's layout
          adopt [--empty-is-missing] bring what another tool stored into Koine's form
          load FILE [--language LANGUAGE] [--populate none|default|required|all]
          dump FILE [--style translations-object|suffixes]

        Options:
          --dry-run       count what would change, and change nothing
          --overwrite     let a value replace a different one
          --type NAME     work on this entity type only; may be repeated
          --batch-size N  rows per transaction (1000)

        Exit status: 0 success, 1 findings or conflicts, 2 bad usage or input.
        """;

    private long _reportedTenth = -1;

    public async Task<int> RunAsync(IEnumerable<string> words, CancellationToken cancellationToken)
    {
        try
        {
            var arguments = new CommandArguments(words);
            if (arguments.Words is [] or ["help"] || arguments.Has("--help") || arguments.Has("-h"))
            {
                output.WriteLine(Help);
                return 0;
            }

            return await RunAsync(arguments, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception problem) when (problem is ArgumentException or FormatException or InvalidOperationException or InvalidDataException
            or IOException or UnauthorizedAccessException or DbException)
        {
            error.WriteLine($"{Name}: {problem.Message.Split(" (Parameter '")[0]}");
            return 2;
        }
    }

    public void Report(MaintenanceProgress value)
    {
        var tenth = value.Done * 10 / Math.Max(1, value.Total);
        if (tenth != _reportedTenth && value.Done < value.Total)
        {
            error.WriteLine($"{value.Table}: {value.Done} of {value.Total} rows");
        }

        _reportedTenth = tenth;
    }

    private static async Task<IReadOnlyList<MaintenanceResult>> LoadAsync(
        TranslationMaintenance maintenance,
        string path,
        CommandArguments arguments,
        CancellationToken cancellationToken)
    {
        var population = CommandArguments.Choice<FixturePopulation>(arguments.Value("--populate") ?? "none");
        using var file = File.OpenRead(path);
        try
        {
            return await maintenance.LoadFixtureAsync(file, arguments.Value("--language"), population, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (InvalidDataException mistake)
        {
            throw new InvalidDataException($"{path}: {mistake.Message} Nothing was changed.", mistake);
        }
    }

    private static async Task<IReadOnlyList<MaintenanceResult>> DumpAsync(
        TranslationMaintenance maintenance,
        string path,
        CommandArguments arguments,
        CancellationToken cancellationToken)
    {
        var style = CommandArguments.Choice<FixtureStyle>(arguments.Value("--style") ?? nameof(FixtureStyle.TranslationsObject));
        var unfinished = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            IReadOnlyList<MaintenanceResult> results;
            using (var file = File.Create(unfinished))
            {
                results = await maintenance.DumpFixtureAsync(file, style, cancellationToken).ConfigureAwait(false);
            }

            if (!arguments.Has("--dry-run"))
            {
                File.Move(unfinished, path, overwrite: true);
            }

            return results;
        }
        finally
        {
            File.Delete(unfinished);
        }
    }

    private async Task<int> RunAsync(CommandArguments arguments, CancellationToken token)
    {
        var maintenance = new TranslationMaintenance(context, arguments.ToOptions(this));
        switch (arguments.Words)
        {
            case ["check"]:
                return Print(await maintenance.CheckAsync(token).ConfigureAwait(false));
            case ["coverage"]:
                return Print(await context.GetTranslationCoverageAsync(token).ConfigureAwait(false));
        }

        var task = arguments.Words switch
        {
            ["fill", var language] => maintenance.FillAsync(language, token),
            ["copy", var from, var to] => maintenance.CopyAsync(from, to, token),
            ["rename", var from, var to] => maintenance.RenameAsync(from, to, token),
            ["remove", var language] => maintenance.RemoveAsync(language, token),
            ["change-default", var language] => maintenance.ChangeDefaultAsync(language, token),
            ["move", var layout] =>
                maintenance.MoveAsync(CommandArguments.Choice<TranslationStorage>(layout), arguments.Value("--name"), token),
            ["adopt"] => maintenance.AdoptAsync(arguments.Has("--empty-is-missing"), token),
            ["load", var path] => LoadAsync(maintenance, path, arguments, token),
            ["dump", var path] => DumpAsync(maintenance, path, arguments, token),
            _ => throw new ArgumentException($"'{string.Join(' ', arguments.Words)}' is no complete command. See 'translations --help'."),
        };
        var verb = arguments.Words[0] == "dump" ? "written" : "changed";
        var status = Print(await task.ConfigureAwait(false), arguments.Has("--dry-run") ? $"would be {verb}" : verb);
        if (arguments.Words is ["change-default", var chosen]
            && !arguments.Has("--dry-run")
            && context.GetLanguages() is var set
            && set.Get(chosen) != set.Default)
        {
            output.WriteLine($"Now put '{set.Get(chosen)}' first in the LanguageSet, and run this command again.");
        }

        return status;
    }

    private int Print(IReadOnlyList<MaintenanceResult> results, string verb)
    {
        foreach (var result in results)
        {
            var conflicts = result.Conflicts == 0
                ? ""
                : $"; {result.Conflicts} hold a different value already, which --overwrite would replace";
            output.WriteLine($"{result.Table}: {result.Changed} rows {verb}{conflicts}");
        }

        return results.Any(result => result.Conflicts > 0) ? 1 : 0;
    }

    // The problems are comments, so that the output is a script.
    private int Print(IReadOnlyList<TranslationFinding> findings)
    {
        foreach (var finding in findings)
        {
            output.WriteLine($"-- {finding.Table}: {finding.Problem}");
            output.WriteLine(finding.Sql);
        }

        error.WriteLine(
            findings.Count == 0 ? "The database matches the model." : $"Differences between the database and the model: {findings.Count}");
        return findings.Count == 0 ? 0 : 1;
    }

    private int Print(IReadOnlyList<TranslationCoverage> coverage)
    {
        foreach (var item in coverage)
        {
            output.WriteLine($"{item.EntityType.Name,-20} {item.Language,-10} {item.Translated,8} of {item.Total}");
        }

        return 0;
    }
}
