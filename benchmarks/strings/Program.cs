using Koine.Benchmarks.Strings;

switch (args)
{
    case ["serve", var url]:
        await BundleServer.RunAsync(url);
        return 0;
    case ["import", "sqlite" or "postgresql"]:
        await ImportBenchmark.RunAsync(isSqlite: args[1] == "sqlite");
        return 0;
    case ["scale", "sqlite" or "postgresql"]:
        await ScaleBenchmark.RunAsync(isSqlite: args[1] == "sqlite");
        return 0;
    default:
        Console.Error.WriteLine("Run this through run.sh.");
        return 2;
}
