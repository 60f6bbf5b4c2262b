using System.Text;
using Koine.EntityFrameworkCore.Internals;

namespace Koine.EntityFrameworkCore.Tests.Maintenance;

public sealed class CommandTests : IDisposable
{
    private readonly Pantry _pantry = new(DatabaseKind.Sqlite);
    private readonly TemporaryFolder _folder = new();
    private readonly AdHocContext _db;

    public CommandTests() =>
        _db = Pantry.Stock(_pantry.Open(TranslationStorage.Json, model => model.Entity<Fruit>().Translate(f => f.Note)));

    public void Dispose()
    {
        _db.Dispose();
        _pantry.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("--help", 0, "change-default LANGUAGE")]
    [InlineData("check", 0, "matches the model")]
    [InlineData("coverage", 0, "de                2 of 3")]
    [InlineData("fill fr --dry-run --batch-size=1", 0, "Fruit: 1 of 3 rows")]
    [InlineData("copy de fr --dry-run", 1, "2 rows would be changed; 1 hold a different value")]
    [InlineData("fill", 2, "no complete command")]
    [InlineData("fill it", 2, "not one of the configured languages (en, de, fr)")]
    [InlineData("remove German", 2, "not a language tag")]
    [InlineData("remove de --force", 2, "no option --force")]
    [InlineData("remove de --type Nut", 2, "The model has Fruit.")]
    [InlineData("remove de --batch-size 0", 2, "at least 1")]
    [InlineData("move xml", 2, "Json, Columns, Table, SharedTable")]
    [InlineData("load absent.json", 2, "absent.json")]
    public async Task A_command_that_changes_nothing_says_what_it_found(string command, int status, string expected)
    {
        var (actualStatus, output) = await RunAsync(command);

        Assert.Contains(expected, output);
        Assert.DoesNotContain("   at ", output);
        Assert.Equal((status, Pantry.Stocked), (actualStatus, Pantry.Contents(_db)));
    }

    [Fact]
    public async Task A_dump_restores_a_removed_language()
    {
        var file = _folder.PathOf("fruit.json");

        await RunAsync($"dump {file} --style suffixes");
        await RunAsync("remove fr");
        Assert.DoesNotContain("Pomme", Pantry.Contents(_db));

        Assert.Equal((0, "Fruit: 1 rows changed\n"), await RunAsync($"load {file}"));
        Assert.Equal(Pantry.Stocked, Pantry.Contents(_db));
        Assert.Contains("\"name_fr\": \"Pomme\"", File.ReadAllText(file));
        Assert.Equal([file], Directory.GetFiles(_folder.Root));
    }

    [Theory]
    [InlineData("", "en=Kirsche fr=Cerise")]
    [InlineData("--language de", "de=Kirsche fr=Cerise")]
    [InlineData("--language de --populate default", "de=Kirsche en=Kirsche fr=Cerise")]
    [InlineData("--populate all", "de=Kirsche en=Kirsche fr=Cerise")]
    public async Task Loading_populates_the_languages_asked_for(string options, string expected)
    {
        var file = _folder.Write(
            "fruit.json",
            """{"fruit": [{"id": 4, "name": "Kirsche", "translations": {"fr_FR": {"name": "Cerise"}}}]}""");

        await RunAsync($"load {file} {options}");

        Assert.Equal($"{Pantry.Stocked}; {expected} 0", Pantry.Contents(_db));
    }

    [Fact]
    public async Task Populating_meets_required_languages_and_replaces_no_translation()
    {
        var db = _pantry.Open(TranslationStorage.Json, model => model.Entity<Fruit>().Translate(f => f.Name, name => name.Require("fr")));
        var fixture = """{"Fruit": [{"id": 1, "name": "Big apple"}, {"id": 4, "name": "Fig"}]}"""u8.ToArray();
        var maintenance = new TranslationMaintenance(db);
        await Assert.ThrowsAsync<InvalidDataException>(() => maintenance.LoadFixtureAsync(new MemoryStream(fixture)));

        await maintenance.LoadFixtureAsync(new MemoryStream(fixture), population: FixturePopulation.Required);

        Assert.Equal("de=Apfel en=Big apple fr=Pomme 2; de=Birne 0; en=Plum 0; en=Fig fr=Fig 0", Pantry.Contents(db));
    }

    [Theory]
    [InlineData("""{"id": 9, "name_it": "x"}""", "Fruit[1].name_it: 'it' is not among")]
    [InlineData("""{"id": 9, "nmae": "x"}""", "Fruit[1].nmae: There is no such property. Use one of: id, name")]
    [InlineData("""{"id": 9, "price_de": "cheap"}""", "Fruit[1].price_de: \"cheap\" is not a value of type int")]
    [InlineData("""{"name": "x"}""", "Fruit[1]: The row needs its key 'id'")]
    [InlineData("""{"id": 1}""", "Fruit[1]: Fruit[0] has the same key")]
    [InlineData("""{"id": 9, "name_de": "a", "translations": {"DE": {"name": "b"}}}""", "in 'de' twice")]
    [InlineData("""{"id": 9, "name": null}""", "NOT NULL")]
    [InlineData("""{"id": 9 "name": "x"}""", "line 2, column 10: The fixture is not valid JSON")]
    public async Task A_mistake_in_a_fixture_is_located_and_changes_nothing(string row, string expected)
    {
        var file = _folder.Write("fruit.json", $$"""{"Fruit": [{"id": 1, "name_de": "Lost"},{{"\n" + row}}]}""");

        var (status, output) = await RunAsync($"load {file} --batch-size 1");

        Assert.Contains(expected, output);
        Assert.Equal((2, Pantry.Stocked), (status, Pantry.Contents(_db)));
    }

    [Theory]
    [InlineData("utf-8", "de=Äpfel")]
    [InlineData("utf-16", "de=Äpfel")]
    [InlineData("iso-8859-1", "de=Apfel")]
    public async Task A_fixture_is_read_as_people_save_it_or_refused(string encoding, string expected)
    {
        var file = _folder.PathOf("fruit.json");
        File.WriteAllText(file, "// fruit\r\n{\"Fruit\": [{\"ID\": \"1\", \"Name_DE\": \"Äpfel\",},]}", Encoding.GetEncoding(encoding));

        var (status, _) = await RunAsync($"load {file}");

        Assert.StartsWith(expected, Pantry.Contents(_db));
        Assert.Equal(encoding.StartsWith("utf") ? 0 : 2, status);
    }

    [Fact]
    public async Task Generated_keys_go_on_after_those_of_a_fixture()
    {
        using var pantry = new Pantry(DatabaseKind.PostgreSql);
        var db = pantry.Open(TranslationStorage.Json);
        db.Database.EnsureCreated();
        await new TranslationMaintenance(db).LoadFixtureAsync(new MemoryStream("""{"Fruit": [{"id": 7, "name": "Fig"}]}"""u8.ToArray()));

        var added = db.Add(new Fruit()).Entity;
        db.SaveChanges();

        Assert.Equal(8, added.Id);
    }

    private async Task<(int Status, string Output)> RunAsync(string command)
    {
        using var output = new StringWriter { NewLine = "\n" };
#pragma warning disable EF1001 // The analyzer takes Koine's own internals for EF Core's.
        var status = await new MaintenanceCommand(_db, output, output)
            .RunAsync(command.Split(' ', StringSplitOptions.RemoveEmptyEntries), default);
#pragma warning restore EF1001
        return (status, output.ToString());
    }
}
