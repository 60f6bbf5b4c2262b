namespace Koine.Pages.Tests.Format;

/// <summary>The site whose databases are kept as fixtures. Those of past formats have to fit this model, so never change it.</summary>
public static class Gazette
{
    public const int Home = 1;
    public const int News = 2;
    public const int Vienna = 3;
    public const int Members = 4;
    public const int Trashed = 6;

    private static readonly LanguageSet Languages = new("en", "de", "fr", "fr-CA");

    public enum Desk
    {
        Politics,
        Travel,
    }

    public static Task<Web> StartAsync(TestDatabase database) =>
        Web.StartAsync(new Setup { Database = database, HasUsualTypes = false, Model = AddTypes, LanguageSet = Languages });

    public static async Task FillAsync(Web web)
    {
        var sale = await web.SaveAsync(new TextComponent { Title = "Sale", Body = "*Now*" });
        var note = await web.SaveAsync(new TextComponent { Title = "Note" });
        await web.AddAsync(new TextPage(), null, "en:Home", "de:Start", "fr:Accueil");
        await web.PublishAsync(Home, "fr-CA");
        await web.SetAsync(Home, new PageSettings { IsHome = true, IsInMenu = true });
        await web.AddAsync(new ListPage(), Home, "en:News", "de:Aktuelles");
        await web.SetAsync(News, new PageSettings { IsInMenu = true });

        var report = new Report
        {
            Body = "First",
            Desk = Desk.Travel,
            Day = new DateOnly(2030, 1, 2),
            Tags = ["rail", "art"],
            Photo = { Caption = "Ring", Width = 640 },
            Sources = [new Source { Name = "Archive" }],
        };
        await web.DraftAsync(report, Home, "en:Vienna", "de:Wien", "fr:Vienne");
        await web.TreeAsync(tree => tree.SetComponentsAsync(Vienna, [note, sale]));
        await web.PublishAsync(Vienna, "en", "de", "fr");
        await web.TreeAsync(tree => tree.UnpublishAsync(Vienna, ["fr"]));
        await web.TreeAsync(tree => tree.MoveAsync(Vienna, News));
        await web.EditAsync<Page>(Vienna, "en", "Body", "Second");
        await web.EditAsync<Page>(Vienna, "en", "Photo.Caption", "Prater");

        await web.AddAsync(new TextPage(), Home, "en:Members");
        await web.SetAsync(Members, new PageSettings { Policy = "Staff" });
        await web.AddAsync(new SearchPage(), Home, "de:Suche");
        await web.AddAsync(new TextPage(), News, "en:Old", "de:Alt");
        await web.AddAsync(new TextPage { Body = "Geblieben" }, Trashed, "de:Älter");
        await web.TreeAsync(tree => tree.DeleteAsync(Trashed));

        web.Clock.Now = web.Clock.Now.AddDays(1);
        await web.EditAsync<PageComponent>(sale, "de", "Title", "Angebot");
        await web.ActAsync((db, _) => db
            .Add(new SeoTemplate { PageType = "Report", Field = "desk", Value = "travel", Title = "{title} by train" })
            .SetTranslation(template => template.Title, "de", "{title} mit dem Zug")
            .Context.SaveChangesAsync());
    }

    private static void AddTypes(ModelBuilder model)
    {
        var report = model.Entity<Report>();
        report.Property(page => page.Desk).HasConversion<string>();
        report.ComplexProperty(page => page.Photo).Translate(photo => photo.Caption);
        report.OwnsMany(page => page.Sources).ToJson();
    }

    public sealed class Report : TextPage
    {
        public Desk Desk { get; set; }

        public DateOnly? Day { get; set; }

        public List<string> Tags { get; set; } = [];

        public Photo Photo { get; set; } = new();

        public List<Source> Sources { get; set; } = [];
    }

    public sealed class Photo
    {
        public string Caption { get; set; } = "";

        public int Width { get; set; }
    }

    public sealed class Source
    {
        public string Name { get; set; } = "";
    }
}
