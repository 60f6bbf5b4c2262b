using System.Diagnostics;

namespace ParserFuzzing;

/// <summary>
/// Runs one target on mutated inputs, and keeps those that reach new branches. The folder gets these inputs, from which a later run goes
/// on, and one input for each different failure.
/// </summary>
internal sealed class Campaign(string name, string folder)
{
    // CPU time, so that a busy machine is not taken for a hang.
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(10);

    private readonly Coverage _coverage = new();
    private readonly HashSet<string> _failures = [];
    private readonly string _kept = Directory.CreateDirectory(Path.Combine(folder, name, "inputs")).FullName;
    private readonly string _failed = Directory.CreateDirectory(Path.Combine(folder, name, "failures")).FullName;
    private volatile byte[] _current = [];
    private long _executions;

    public int Run(TimeSpan time)
    {
        var clock = Stopwatch.StartNew();
        var target = Targets.All[name];
        var saved = Directory.GetFiles(_kept).Concat(Directory.GetFiles(_failed)).Select(File.ReadAllBytes);
        List<byte[]> inputs = [.. target.Seeds(), .. saved];
        new Thread(WatchForHang) { IsBackground = true }.Start();
        inputs.ForEach(input => Execute(target, input));

        var mutator = new Mutator(inputs);
        while (clock.Elapsed < time)
        {
            var input = mutator.Next();
            if (Execute(target, input))
            {
                inputs.Add(input);
                Save(_kept, input);
            }
        }

        var seconds = Environment.CpuUsage.TotalTime.TotalSeconds;
        FormattableString row = $"| {name} | {seconds:F0} | {_executions:N0} | {_coverage.Branches:N0} | {_failures.Count} |";
        Console.WriteLine(FormattableString.Invariant(row));
        return _failures.Count == 0 ? 0 : 1;
    }

    private static string Save(string folder, byte[] input)
    {
        var path = Path.Combine(folder, Convert.ToHexString(System.Security.Cryptography.SHA256.HashData(input))[..12]);
        File.WriteAllBytes(path, input);
        return path;
    }

    // Returns whether the input is sound and worth mutating.
    private bool Execute(Target target, byte[] input)
    {
        _current = input;
        Interlocked.Increment(ref _executions);
        try
        {
            target.Exercise(input);
            return _coverage.TakeNews();
        }
        catch (Exception error)
        {
            _coverage.TakeNews();
            var place = error.StackTrace!.Split('\n').FirstOrDefault(line => line.Contains(" Koine.", StringComparison.Ordinal));
            if (_failures.Add(error is BrokenPromiseException broken ? broken.Promise : $"{error.GetType()}{place}"))
            {
                Console.Error.WriteLine($"{Save(_failed, input)}: {error.GetType().Name}: {error.Message}\n{place}");
            }

            return false;
        }
    }

    private void WatchForHang()
    {
        var (execution, since) = (0L, Environment.CpuUsage.TotalTime);
        while (Environment.CpuUsage.TotalTime - since < Hang)
        {
            Thread.Sleep(500);
            if (Interlocked.Read(ref _executions) != execution)
            {
                (execution, since) = (Interlocked.Read(ref _executions), Environment.CpuUsage.TotalTime);
            }
        }

        Console.Error.WriteLine($"{Save(_failed, _current)}: {name} hangs.");
        Environment.Exit(1);
    }
}
