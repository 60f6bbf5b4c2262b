using System.Globalization;
using ParserFuzzing;

switch (args)
{
    case ["list"]:
        Console.WriteLine(string.Join('\n', Targets.All.Keys));
        return 0;
    case ["instrument", var folder]:
        Coverage.Instrument(folder);
        return 0;
    case ["run", var target, var seconds, var folder] when Targets.All.ContainsKey(target):
        return new Campaign(target, folder).Run(TimeSpan.FromSeconds(int.Parse(seconds, CultureInfo.InvariantCulture)));
    default:
        Console.Error.WriteLine("Usage: list | instrument COPY-OF-THIS-PROGRAM | run TARGET SECONDS FOLDER. ../files.sh does it all.");
        return 2;
}
