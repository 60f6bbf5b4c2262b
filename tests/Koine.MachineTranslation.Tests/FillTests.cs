using Microsoft.EntityFrameworkCore;

namespace Koine.MachineTranslation.Tests;

public sealed class FillTests : IAsyncDisposable
{
    private static readonly Language De = Language.Parse("de");

    private readonly DeepLService _service = new();
    private readonly TestDatabase _database = new(DatabaseKind.Sqlite);
    private readonly List<ShopContext> _contexts = [];
    private readonly Reports _reports = [];

    public FillTests()
    {
        var db = Open();
        db.Database.EnsureCreated();
        db.AddRange(Enumerable.Range(1, 60).Select(number => new Product { Id = number, Name = $"Item {number}" }));
        db.SaveChanges();
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    private IUnitSource Source => Open().GetContentSource<Product>();

    public async ValueTask DisposeAsync()
    {
        _contexts.ForEach(context => context.Dispose());
        await _service.DisposeAsync();
        _database.Dispose();
    }

    [Fact]
    public async Task A_fill_writes_what_is_missing_or_an_outdated_machines_and_nothing_else()
    {
        await WriteAsync(
            new UnitEdit("1/Name", De, "Entwurf") { State = TranslationState.Draft },
            new UnitEdit("2/Name", De, "Veraltet") { SourceFingerprint = "0" },
            new UnitEdit("3/Name", De, "Maschine") { State = TranslationState.Machine },
            new UnitEdit("4/Name", De, "Alte Maschine") { State = TranslationState.Machine, SourceFingerprint = "0" },
            new UnitEdit("5/Name", De, ""));

        var result = await FillAsync();

        Assert.Equal((56, 56, 0), (result.Total, result.Saved, result.Skipped.Count));
        Assert.Equal([0, 25, 50, 56], _reports.Select(report => report.Saved));
        Assert.Equal(["Entwurf", "Veraltet", "Maschine", "ITEM 4", "", "ITEM 6"], GermanNames().Take(6));
        Assert.Equal(new LanguageProgress(De, 0, 1, 57, 2, 0, 1), (await Source.GetProgressAsync(Token))[1]);
        Assert.Equal(0, (await FillAsync()).Total);
        Assert.Equal(3, _service.Requests);
    }

    [Fact]
    public async Task A_source_text_that_is_a_draft_is_not_translated()
    {
        await WriteAsync(new UnitEdit("1/Name", Language.Parse("en"), "Unfinished") { State = TranslationState.Draft });

        var result = await FillAsync();

        Assert.Equal((59, "1/Name"), (result.Saved, Assert.Single(result.Skipped).UnitId));
    }

    [Fact]
    public async Task What_people_save_while_the_machine_works_is_kept()
    {
        _service.BeforeAnswer = async () =>
        {
            if (_service.Requests == 1)
            {
                await WriteAsync(new("2/Name", De, "Zwei"), new("40/Name", De, "Vierzig"), new("3/Name", Language.Parse("en"), "Renamed"));
            }
        };

        var result = await FillAsync();

        Assert.Equal(["2/Name", "40/Name"], result.Skipped.Select(unit => unit.UnitId));
        Assert.Equal((58, "Zwei", "Vierzig"), (result.Saved, GermanNames()[1], GermanNames()[39]));
        var outdated = await Source.QueryAsync(new UnitQuery { OutdatedOnly = true }, Token);
        Assert.Equal("3/Name", Assert.Single(outdated.Items).Id);
    }

    [Fact]
    public async Task A_rejected_or_duplicate_text_is_skipped_and_costs_no_other()
    {
        _service.Distort = text => text switch { "ITEM 2" => "&lt;b&gt;ITEM", "ITEM 4" => "ITEM 3", _ => text };

        var result = await FillAsync(["1/Name", "2/Name", "3/Name", "4/Name", "5/Name", "99/Name"]);

        Assert.Equal(["ITEM 1", "Item 2", "ITEM 3", "Item 4", "ITEM 5", "Item 6"], GermanNames().Take(6));
        Assert.Collection(result.Skipped, unit => Assert.Contains("rejected", unit.Reason), unit => Assert.Contains("unique", unit.Reason));
    }

    [Fact]
    public async Task A_fill_that_fails_or_is_stopped_keeps_its_batches_and_can_be_taken_up_again()
    {
        using var stop = new CancellationTokenSource();
        _service.BeforeAnswer = async () =>
        {
            if (_service.Requests == 2)
            {
                _service.Failures.Enqueue(456);
            }
            else if (_service.Requests == 4)
            {
                await stop.CancelAsync();
            }
        };

        Assert.Contains("used up", (await Assert.ThrowsAsync<MachineTranslationException>(() => FillAsync())).Message);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => _service.Get<IMachineTranslationService>().FillAsync(Source, new FillRequest(De, "ann"), null, stop.Token));

        Assert.Equal(10, (await FillAsync()).Total);
        Assert.All(GermanNames(), name => Assert.StartsWith("ITEM", name));
    }

    private ShopContext Open()
    {
        var options = new DbContextOptionsBuilder<ShopContext>()
            .UseSqlite(_database.ConnectionString)
            .UseTranslations(new LanguageSet("en", "de"));
        _contexts.Add(new ShopContext(options.Options).UseLanguage("en"));
        return _contexts[^1];
    }

    private List<string> GermanNames() =>
        [.. Open().Set<Product>().InLanguage("de").OrderBy(product => product.Id).Select(product => product.Name)];

    private async Task WriteAsync(params UnitEdit[] edits) => Assert.True((await Source.WriteAsync(edits, "bob", Token)).IsSaved);

    private Task<FillProgress> FillAsync(string[]? ids = null) =>
        _service.Get<IMachineTranslationService>().FillAsync(Source, new FillRequest(De, "ann") { UnitIds = ids }, _reports, Token);

    public sealed class Product
    {
        public int Id { get; set; }
        public string Name { get; set; } = "";
    }

    private sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) =>
            modelBuilder.HasTranslationHistory().Entity<Product>().Translate(product => product.Name, name => name.IsUnique());
    }

    private sealed class Reports : List<FillProgress>, IProgress<FillProgress>
    {
        public void Report(FillProgress value) => Add(value);
    }
}
