using Spectre.Console;

namespace Koine.Cli;

/// <summary>Colour and progress bars. They are apart so that a run without a terminal never loads Spectre.Console.</summary>
internal static class RichTerminal
{
    public static void WriteLine(TextWriter writer, string place, DiagnosticSeverity? severity, string message)
    {
        var colour = severity switch
        {
            DiagnosticSeverity.Error => "red",
            DiagnosticSeverity.Warning => "yellow",
            _ => "default",
        };

        // The terminal wraps long lines by itself, and then a path can still be copied in one piece.
        var console = Create(writer);
        console.Profile.Width = int.MaxValue;
        console.MarkupLine($"[bold]{Markup.Escape(place)}[/] [{colour}]{Markup.Escape(message)}[/]");
    }

    /// <summary>Shows a bar until a piece of work ends, and then removes it.</summary>
    /// <param name="writer">The terminal.</param>
    /// <param name="title">What the work is.</param>
    /// <param name="total">How many steps it has.</param>
    /// <param name="done">Tells how many are done.</param>
    /// <param name="waitForEnd">Waits for the work for at most the given time, and tells whether it has ended.</param>
    public static void ShowProgress(TextWriter writer, string title, int total, Func<int> done, Func<TimeSpan, bool> waitForEnd) =>
        Create(writer).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn())
            .Start(display =>
            {
                var bar = display.AddTask(Markup.Escape(title), maxValue: total).IsIndeterminate(total == 1);
                while (!waitForEnd(TimeSpan.FromMilliseconds(50)))
                {
                    bar.Value = done();
                }
            });

    private static IAnsiConsole Create(TextWriter writer) => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = AnsiSupport.Yes,
        Interactive = InteractionSupport.Yes,
        ColorSystem = Terminal.AllowsColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });
}
