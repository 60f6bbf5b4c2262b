using System.Diagnostics;

namespace ModelBenchmarks;

internal readonly record struct Cost(double Milliseconds, long Bytes);

/// <summary>The work that is timed. Each run has a new context, as a request has, and checks the text it gets.</summary>
/// <param name="open">Opens a context.</param>
/// <param name="language">The language that rows with a German text are expected in.</param>
/// <param name="rows">How many rows the table has.</param>
internal sealed class Scenarios<T>(Func<DbContext> open, string language, int rows)
    where T : Product
{
    private int _runs;

    public Dictionary<string, Func<Cost>> All => new()
    {
        ["by id"] = () => Repeat(20, ById),
        ["1,000 rows"] = () => Repeat(1, db => Read(db.Set<T>().AsNoTracking())),
        ["1,000 rows, tracked"] = () => Repeat(1, db => Read(db.Set<T>())),
        ["first 50 by name"] = () => Repeat(5, FirstByName),
        ["saving 1,000 edits"] = SaveEdits,
    };

    private static Cost Measure(Action work, int times = 1)
    {
        var bytes = GC.GetAllocatedBytesForCurrentThread();
        var start = Stopwatch.GetTimestamp();
        for (var run = 0; run < times; run++)
        {
            work();
        }

        return new Cost(
            Stopwatch.GetElapsedTime(start).TotalMilliseconds / times,
            (GC.GetAllocatedBytesForCurrentThread() - bytes) / times);
    }

    private static void Expect(bool condition)
    {
        if (!condition)
        {
            throw new InvalidOperationException($"{typeof(T).Name} gave the wrong rows.");
        }
    }

    private Cost Repeat(int times, Action<DbContext> work) => Measure(
        () =>
        {
            using var db = open();
            work(db);
        },
        times);

    private void ById(DbContext db)
    {
        var id = 1 + (++_runs * 7919 % rows);
        Expect(db.Set<T>().First(product => product.Id == id).Name == $"{(id % 5 == 0 ? "en" : language)} product {id}");
    }

    private void Read(IQueryable<T> products)
    {
        var page = products.Where(product => product.Id <= 1000).OrderBy(product => product.Id).ToList();
        Expect(page.Count == 1000 && page[0].Name == $"{language} product 1" && page[4].Name == "en product 5");
    }

    private void FirstByName(DbContext db)
    {
        var page = db.Set<T>().AsNoTracking().OrderBy(product => product.Name).Take(50).ToList();
        Expect(page.Count == 50 && page[0].Name == $"{language} product 1");
    }

    // Only SaveChanges is timed. It edits the last rows, which the other scenarios read no more than any others.
    private Cost SaveEdits()
    {
        using var db = open();
        var text = $"edit {++_runs} {Guid.NewGuid()} {new string('x', 70)}";
        foreach (var product in db.Set<T>().Where(product => product.Id > rows - 1000))
        {
            product.Description = text;
        }

        var cost = Measure(() => Expect(db.SaveChanges() == 1000));
        Expect(db.Set<T>().Count(product => product.Id > rows - 1000 && product.Description == text) == 1000);
        return cost;
    }
}
