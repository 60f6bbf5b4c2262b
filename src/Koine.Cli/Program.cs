using Koine.Cli;

using var terminal = Terminal.OfConsole();
return (int)KoineTool.Run(args, terminal);
