namespace Koine.Pages.Tests;

/// <summary>Page types that use EF Core as an application's other entities do.</summary>
public class HostModelTests
{
    private static readonly Action<ModelBuilder> Trips = Trip.AddTo;

    [Theory, BothDatabases]
    public async Task Owned_and_complex_values_and_references_are_published_and_cloned_whole(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(new Setup { Kind = kind, Model = Trips });
        var trip = new Trip
        {
            Code = "T1",
            Pitch = "Come",
            Fare = new Fare(9, "EUR"),
            Venue = new Venue { Directions = "*Left*<script>x</script>", DoorCode = "4711" },
            Motto = new Motto { Text = "Onwards" },
            Slogan = new Motto { Text = "Upwards" },
        };
        var id = await web.AddAsync(trip.StopAt("Linz", "Graz"), null, "en:Trip");
        await web.EditAsync<Page>(id, "en", "Venue.Directions", "Secret");
        await web.EditAsync<Page>(id, "fr", "Venue.Directions", "Gauche");
        await web.PublishAsync(id, "de");

        var copyId = await web.ActAsync((_, tree) => tree.CloneAsync(id));

        var fields = (await web.GetAsync("/api/v1/pages/de/trip")).Json["fields"];
        Assert.Equal(("Come", "T1", trip.MottoId), ((string)fields["pitch"], (string)fields["code"], (int?)fields["mottoId"]));
        Assert.Equal("""{"amount":9,"currency":"EUR"}""", fields["fare"].ToJsonString());
        Assert.Equal("""[{"name":"Linz"},{"name":"Graz"}]""", fields["stops"].ToJsonString());
        Assert.Equal(["directions: <p><em>Left</em></p>\n"], fields["venue"].AsObject().Select(part => $"{part.Key}: {part.Value}"));
        var (copy, french) = await web.ActAsync(async (db, _) =>
        {
            var found = await db.Set<Trip>().Include(t => t.Motto).Include(t => t.Slogan).SingleAsync(t => t.Id == copyId);
            return (found, db.Entry(found).GetTranslation("Venue.Directions", "fr"));
        });
        Assert.Equal(("Secret", "Gauche", "4711", trip.Fare), (copy.Venue.Directions, french, copy.Venue.DoorCode, copy.Fare));
        Assert.Equal(("Onwards", "Upwards"), (copy.Motto?.Text, copy.Slogan?.Text));
        Assert.Equal(["Linz", "Graz"], copy.Stops.Select(stop => stop.Name));
        Assert.Equal(200, (await web.GetAsync($"/koine/pages/page?id={copyId}", "admin")).Status);
    }

    [Fact]
    public async Task The_editor_creates_a_type_with_required_members_and_refuses_a_reference_to_nothing()
    {
        await using var web = await Web.StartAsync(new Setup { Model = Trips });
        (string, string)[] form = [("type", "Journey"), ("title", "Reise"), ("language", "de")];

        Assert.Equal(400, (await web.PostAsync("/koine/pages/new", "admin", [.. form, ("field.MottoId", "7")])).Status);
        Assert.Equal(200, (await web.PostAsync("/koine/pages/new", "admin", form)).Status);
        Assert.Equal("Reise", await web.OutlineAsync());
    }

    [Fact]
    public async Task An_enum_is_published_as_its_column_keeps_it_and_a_name_that_is_gone_takes_no_page_down()
    {
        await using var web = await Web.StartAsync(new Setup { Model = Trips });
        await web.AddAsync(new Trip { Code = "", Mood = Mood.Wild }, null, "en:Trip");
        Assert.Equal("wild", await MoodAsync());

        await web.ActAsync(
            (db, _) => db.Database.ExecuteSqlRawAsync("UPDATE koine_page_publications SET Fields = replace(Fields, 'Wild', 'Gone')"));

        Assert.Equal("calm", await MoodAsync());

        async Task<string> MoodAsync() => (string)(await web.GetAsync("/api/v1/pages/en/trip")).Json["fields"]["mood"];
    }

    [Theory, BothDatabases]
    public async Task A_page_that_the_hosts_filter_hides_is_shown_nowhere_but_keeps_its_slug_and_leaves_the_trash(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(new Setup { Kind = kind, Model = Trips });
        var guide = await web.AddAsync(null, "en:Guide");
        var hidden = await web.AddAsync(guide, "en:News");
        await web.AddAsync(hidden, "en:Below");
        await EmbargoAsync(true);

        Assert.Equal(404, (await web.GetAsync("/en/guide/news")).Status);
        Assert.Equal(["Guide", "Below"], (await web.GetAsync("/en/guide/news/below")).Texts("main nav a"));
        Assert.Equal("en Published /guide/news-2", await web.StatusAsync(await web.AddAsync(guide, "en:News")));

        await web.TreeAsync(tree => tree.DeleteAsync(guide));
        await web.TreeAsync(tree => tree.RestoreAsync(guide));
        await EmbargoAsync(false);

        Assert.Equal("Guide(News(Below) News)", await web.OutlineAsync());
        Assert.Equal("200 News", await web.SeeAsync("/en/guide/news"));

        Task EmbargoAsync(bool isOn) => web.ActAsync((db, _) => db.Set<Page>().IgnoreQueryFilters().Where(page => page.Id == hidden)
            .ExecuteUpdateAsync(row => row.SetProperty(page => EF.Property<bool>(page, "IsEmbargoed"), isOn)));
    }

    [Fact]
    public async Task Texts_in_an_owned_collection_could_have_no_draft_and_are_refused()
    {
        await using var web = await Web.StartAsync(new Setup { Model = TranslateStops });

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => web.DraftAsync(null, "en:A"));

        Assert.Contains("'Trip.Stops' is a collection with translated fields", error.Message);

        static void TranslateStops(ModelBuilder model)
        {
            Trip.AddTo(model);
            model.Entity<Trip>().OwnsMany(trip => trip.Stops).Translate(stop => stop.Name);
        }
    }
}
