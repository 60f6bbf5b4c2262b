using System.Text;

namespace Koine.Cli;

/// <summary>Where a command talks: results to standard output; diagnostics, summaries and progress to standard error.</summary>
/// <param name="input">Opens standard input.</param>
/// <param name="output">Opens standard output.</param>
/// <param name="error">Opens standard error.</param>
/// <param name="isInteractive">Tells whether a person is watching standard error.</param>
internal sealed class Terminal(Func<Stream> input, Func<Stream> output, Func<Stream> error, Func<bool> isInteractive) : IDisposable
{
    // After so many, more errors from one run only push the first ones, which matter most, off the screen.
    private const int MaxErrors = 50;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private StreamWriter? _output;
    private StreamWriter? _error;

    public TextWriter Output => _output ??= new StreamWriter(output(), Utf8) { AutoFlush = true };

    public TextWriter Error => _error ??= new StreamWriter(error(), Utf8) { AutoFlush = true };

    public bool IsQuiet { get; set; }

    public bool IsInteractive => isInteractive();

    public bool ShowsProgress => !IsQuiet && isInteractive();

    public static bool AllowsColour => Environment.GetEnvironmentVariable("NO_COLOR") is null or "";

    public static Terminal OfConsole()
    {
        // A Windows console would otherwise show UTF-8 in its legacy code page.
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
        }

        return new Terminal(
            Console.OpenStandardInput,
            Console.OpenStandardOutput,
            Console.OpenStandardError,
            () => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb");
    }

    public Stream OpenInput() => input();

    /// <summary>Writes a file's bytes to standard output.</summary>
    public void WriteOutput(ReadOnlySpan<byte> content) => ((StreamWriter)Output).BaseStream.Write(content);

    /// <summary>Tells what was done, unless the user asked for quiet.</summary>
    public void Summarize(string subject, string summary)
    {
        if (!IsQuiet)
        {
            WriteLine(subject + ":", null, summary);
        }
    }

    public void Warn(string? file, string message) =>
        Report(new Diagnostic(DiagnosticSeverity.Warning, DiagnosticKind.Unsupported, message, file ?? "koine"));

    /// <summary>Writes <c>file:line:column: message</c>, with "warning:" before the message unless it is an error.</summary>
    public void Report(Diagnostic diagnostic)
    {
        var place = (diagnostic.File ?? "koine") + (diagnostic.Span.IsKnown ? $":{diagnostic.Span}:" : ":");
        if (diagnostic.Severity != DiagnosticSeverity.Info || !IsQuiet)
        {
            WriteLine(place, diagnostic.Severity, diagnostic.Message);
        }
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        var errors = 0;
        foreach (var diagnostic in diagnostics)
        {
            errors += diagnostic.Severity == DiagnosticSeverity.Error ? 1 : 0;
            if (errors <= MaxErrors)
            {
                Report(diagnostic);
            }
        }

        if (errors > MaxErrors)
        {
            WriteLine("koine:", DiagnosticSeverity.Error, $"There are {errors - MaxErrors} more errors.");
        }
    }

    public void Dispose()
    {
        _output?.Dispose();
        _error?.Dispose();
    }

    /// <summary>Keeps a text from a file to one line, and keeps its escape sequences from reaching the terminal.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            _ = character switch
            {
                '\n' => printable.Append("\\n"),
                '\r' => printable.Append("\\r"),
                '\t' => printable.Append("\\t"),
                _ when char.IsControl(character) => printable.Append("\\u").Append(((int)character).ToString("x4", null)),
                _ => printable.Append(character),
            };
        }

        return printable.ToString();
    }

    private void WriteLine(string place, DiagnosticSeverity? severity, string message)
    {
        var label = severity == DiagnosticSeverity.Warning ? "warning: " : "";
        if (isInteractive() && AllowsColour)
        {
            RichTerminal.WriteLine(Error, Printable(place), severity, label + Printable(message));
        }
        else
        {
            Error.WriteLine($"{Printable(place)} {label}{Printable(message)}");
        }
    }
}
