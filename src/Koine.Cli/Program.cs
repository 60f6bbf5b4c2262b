using Koine.Cli;

using var terminal = Terminal.OfConsole();
return (int)KoineTool.Run(args, terminal);

// ASP.NET Core's source generator would otherwise make it public.
internal sealed partial class Program;
