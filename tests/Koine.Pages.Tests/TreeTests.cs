using CsCheck;

namespace Koine.Pages.Tests;

public class TreeTests
{
    [Theory, BothDatabases]
    public async Task Renaming_and_moving_take_all_descendants_along_and_leave_redirects_without_chains(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var guide = await web.AddAsync(null, "en:Guide", "de:Führer");
        var europe = await web.AddAsync(guide, "en:Europe", "de:Europa");
        await web.AddAsync(europe, "en:Vienna", "de:Wien");
        var archive = await web.AddAsync(null, "en:Archive", "de:Archiv");

        await web.EditAsync<Page>(guide, "en", "Slug", "trips");
        await web.PublishAsync(guide, "en");
        Assert.Equal("200 Wien", await web.SeeAsync("/de/fuehrer/europa/wien"));
        await web.TreeAsync(tree => tree.MoveAsync(europe, archive));

        Assert.Equal("200 Vienna", await web.SeeAsync("/en/archive/europe/vienna"));
        Assert.Equal("301 /en/archive/europe/vienna?a=1", await web.SeeAsync("/en/guide/europe/vienna?a=1"));
        Assert.Equal("301 /en/archive/europe/vienna", await web.SeeAsync("/en/trips/europe/vienna"));
        Assert.Equal("301 /de/archiv/europa/wien", await web.SeeAsync("/de/fuehrer/europa/wien"));

        await web.TreeAsync(tree => tree.MoveAsync(europe, guide));
        Assert.Equal("200 Vienna", await web.SeeAsync("/en/trips/europe/vienna"));
        var back = await web.GetAsync("/en/archive/europe/vienna");
        Assert.Equal(("301 /en/trips/europe/vienna", true), (back.Summary, back.Headers.CacheControl.NoCache));

        await web.AddAsync(null, "en:Guide");
        Assert.Equal("200 Guide", await web.SeeAsync("/en/guide"));
    }

    [Theory, BothDatabases]
    public async Task A_move_that_is_refused_changes_nothing(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var home = await web.AddAsync(new PageSettings { IsHome = true }, null, "en:Home");
        var a = await web.AddAsync(null, "en:A");
        var b = await web.AddAsync(a, "en:B");
        var c = await web.AddAsync(b, "en:C");
        await web.AddAsync(home, "en:C");

        async Task<string> RefusalAsync(int page, int? parent, int? before = null) =>
            (await Assert.ThrowsAsync<PageException>(() => web.TreeAsync(tree => tree.MoveAsync(page, parent, before)))).Message;

        Assert.Contains("cannot be moved under itself", await RefusalAsync(a, a));
        Assert.Contains("cannot be moved under itself", await RefusalAsync(a, c));
        Assert.Contains("is a home page", await RefusalAsync(home, a));
        Assert.Contains("Two pages would have the URL /c in en", await RefusalAsync(c, null));
        Assert.Contains("is not in that place", await RefusalAsync(c, a, before: home));
        Assert.Contains("There is no page 999", await RefusalAsync(c, 999));
        Assert.Equal("Home(C) A(B(C))", await web.OutlineAsync());
        Assert.Equal("200 C", await web.SeeAsync("/en/a/b/c"));
    }

    [Theory, BothDatabases]
    public async Task Two_moves_at_once_cannot_make_a_cycle(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        for (var round = 0; round < 4; round++)
        {
            var a = await web.AddAsync(null, $"en:A{round}");
            var b = await web.AddAsync(null, $"en:B{round}");

            var errors = await Task.WhenAll(
                Task.Run(async () => await Record.ExceptionAsync(() => web.TreeAsync(tree => tree.MoveAsync(a, b)))),
                Task.Run(async () => await Record.ExceptionAsync(() => web.TreeAsync(tree => tree.MoveAsync(b, a)))));

            Assert.IsType<PageException>(Assert.Single(errors, error => error is not null));
        }
    }

    [Fact]
    public async Task A_page_that_is_added_while_its_parent_is_being_deleted_goes_to_the_trash_with_it()
    {
        await using var web = await Web.StartAsync(DatabaseKind.PostgreSql);
        var parent = await web.AddAsync(null, "en:Parent");

        var adding = await web.ActAsync((db, tree) => db.Database.CreateExecutionStrategy().ExecuteAsync(async () =>
        {
            await using var deletion = await db.Database.BeginTransactionAsync();
            await tree.DeleteAsync(parent);
            var child = web.DraftAsync(parent, "en:Child");
            await Eventually.EqualAsync(2, () => db.Set<Page>().IgnoreQueryFilters().CountAsync());
            await deletion.CommitAsync();
            return child;
        }));
        await adding;

        Assert.Equal(0, await web.ActAsync((db, _) => db.Set<Page>().CountAsync()));
        await web.TreeAsync(tree => tree.RestoreAsync(parent));
        Assert.Equal("Parent(Child)", await web.OutlineAsync());
    }

    [Theory, BothDatabases]
    public async Task After_any_moves_and_renames_each_path_leads_in_one_step_to_the_last_page_that_had_it(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var (parents, slugs, owners) = (new Dictionary<int, int?>(), new Dictionary<int, string>(), new Dictionary<string, int>());
        for (var number = 0; number < 6; number++)
        {
            var id = await web.AddAsync(null, $"en:P{number}");
            (parents[id], slugs[id], owners[$"/p{number}"]) = (null, $"p{number}", id);
        }

        int[] ids = [.. parents.Keys];
        foreach (var (index, other, isMove) in Seeded.Samples(Gen.Select(Gen.Int[0, 5], Gen.Int[0, 6], Gen.Bool), 40))
        {
            var (id, parent, slug) = (ids[index], other < 6 ? ids[other] : (int?)null, $"s{other % 3}");
            await web.EditAsync<Page>(id, "en", "Slug", isMove ? slugs[id] : slug);
            var error = await Record.ExceptionAsync(
                () => isMove ? web.TreeAsync(tree => tree.MoveAsync(id, parent)) : web.PublishAsync(id, "en"));
            var (newParent, newSlug) = isMove ? (parent, slugs[id]) : (parents[id], slug);
            var isRefused = Lineage(newParent).Contains(id)
                || ids.Any(page => page != id && (parents[page], slugs[page]) == (newParent, newSlug));

            Assert.Equal(isRefused, error is PageException);
            if (!isRefused)
            {
                (parents[id], slugs[id]) = (newParent, newSlug);
                Array.ForEach(ids, page => owners[PathOf(page)] = page);
            }
        }

        Assert.True(owners.Count > 20);
        foreach (var (path, id) in owners)
        {
            Assert.Equal(path == PathOf(id) ? $"200 P{Array.IndexOf(ids, id)}" : $"301 /en{PathOf(id)}", await web.SeeAsync($"/en{path}"));
        }

        IEnumerable<int> Lineage(int? id) => id is { } known ? Lineage(parents[known]).Append(known) : [];
        string PathOf(int id) => string.Concat(Lineage(id).Select(page => $"/{slugs[page]}"));
    }

    [Fact]
    public async Task Siblings_keep_their_order_and_a_stale_entity_cannot_undo_a_move()
    {
        await using var web = await Web.StartAsync();
        var (a, b, c) = (await web.AddAsync(null, "en:A"), await web.AddAsync(null, "en:B"), await web.AddAsync(null, "en:C"));
        var stale = await web.ActAsync((db, _) => db.Set<Page>().AsNoTracking().SingleAsync(page => page.Id == b));

        await web.TreeAsync(tree => tree.MoveAsync(c, null, beforeId: a));
        await web.TreeAsync(tree => tree.MoveAsync(b, c));
        await web.ActAsync((db, _) => db.UpdateInLanguage(stale, "en").Context.SaveChangesAsync());

        Assert.Equal("C(B) A", await web.OutlineAsync());
    }

    [Theory, BothDatabases]
    public async Task A_deleted_subtree_is_gone_everywhere_and_comes_back_whole(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var guide = await web.AddAsync(null, "en:Guide", "de:Führer");
        var vienna = await web.AddAsync(guide, "en:Vienna", "de:Wien");
        var old = await web.AddAsync(guide, "en:Old");
        await web.TreeAsync(tree => tree.DeleteAsync(old));
        await web.TreeAsync(tree => tree.DeleteAsync(guide));

        Assert.Equal("", await web.OutlineAsync());
        Assert.Equal("404 Seite nicht gefunden", await web.SeeAsync("/de/fuehrer/wien"));
        Assert.Empty((await web.ActAsync((db, _) => db.GetContentSource<Page>().QueryAsync(new UnitQuery()))).Items);
        await Assert.ThrowsAsync<PageException>(() => web.TreeAsync(tree => tree.GetComponentsAsync(vienna)));
        await Assert.ThrowsAsync<PageException>(() => web.PublishAsync(vienna, "en"));
        Assert.Equal(404, (await web.GetAsync($"/de/_preview/{vienna}", "admin")).Status);
        Assert.Contains(
            "Restore that first",
            (await Assert.ThrowsAsync<PageException>(() => web.TreeAsync(tree => tree.RestoreAsync(old)))).Message);

        await web.AddAsync(null, "en:Guide");
        var offline = await web.ActAsync((_, tree) => tree.RestoreAsync(guide));

        Assert.Equal("en", Assert.Single(offline).Tag);
        Assert.Equal("Guide(Vienna) Guide", await web.OutlineAsync());
        Assert.Equal("en Published, de Published /fuehrer/wien", await web.StatusAsync(vienna));
    }

    [Theory, BothDatabases]
    public async Task A_clone_has_each_languages_own_texts_and_no_borrowed_one(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var banner = await web.SaveAsync(new Banner { Title = "Sale" });
        var story = new Story { Body = "Body", Teaser = "Teaser", Topic = "art", Price = 2, Box = { Caption = "Caption", Width = 3 } };
        var guide = await web.AddAsync(story, null, "en:Guide", "de:Führer");
        await web.EditAsync<Page>(guide, "fr", "Body", "Corps");
        await web.EditAsync<Page>(guide, "de", "Box.Caption", "Legende");
        var harz = await web.AddAsync(new Story { Teaser = "Anriss" }, guide, "de:Harz");
        await web.EditAsync<Page>(harz, "en", "Body", "Only this is English");
        await web.EditAsync<Page>(harz, "en", "Title", "Hills");
        await web.AddAsync(null, "en:Last");
        await web.SetAsync(guide, new PageSettings { Policy = "Staff" });
        await web.TreeAsync(tree => tree.SetComponentsAsync(guide, [banner]));

        var copy = await web.ActAsync((_, tree) => tree.CloneAsync(guide, withDescendants: true));

        var pages = await web.ActAsync(async (db, _) => (await db.Set<Story>().OrderBy(page => page.Id).ToListAsync()).ConvertAll(page => (
            Page: page,
            Texts: string.Join(", ", db.Entry(page).GetTranslations()
                .SelectMany(language => language.Value.Select(field => $"{language.Key}.{field.Key}={field.Value}"))
                .Where(text => page.ParentId is not null || !text.Contains(".Slug"))
                .Order()))));
        Assert.Equal("Guide(Hills) Guide(Hills) Last", await web.OutlineAsync());
        Assert.Equal((pages[0].Texts, pages[1].Texts), (pages[3].Texts, pages[4].Texts));
        Assert.Equal((copy, "art", 3), (pages[3].Page.Id, pages[3].Page.Topic, pages[3].Page.Box.Width));
        Assert.Equal("Staff", (await web.ActAsync((_, tree) => tree.GetSettingsAsync(copy))).Policy);
        Assert.Equal([banner], await web.ActAsync((_, tree) => tree.GetComponentsAsync(copy)));
        Assert.Equal("", await web.StatusAsync(copy));

        await web.PublishAsync(copy, "en", "de");
        Assert.Equal("en Published /guide-2, de Published /fuehrer-2", await web.StatusAsync(copy));
    }

    [Theory, BothDatabases]
    public async Task Moving_takes_as_many_statements_for_many_pages_as_for_one(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var (target, small, large) = (await web.AddAsync(null, "en:T"), await web.AddAsync(null, "en:S"), await web.AddAsync(null, "en:L"));
        var parent = large;
        for (var number = 0; number < 12; number++)
        {
            var child = await web.AddAsync(parent, $"en:{number}");
            parent = number % 3 == 2 ? child : parent;
        }

        var few = await web.CountStatementsAsync(() => web.TreeAsync(tree => tree.MoveAsync(small, target)));
        var many = await web.CountStatementsAsync(() => web.TreeAsync(tree => tree.MoveAsync(large, target)));

        Assert.InRange(few, 1, 15);
        Assert.Equal(few, many);
        Assert.Equal("200 11", await web.SeeAsync("/en/t/l/2/5/8/11"));
    }

    [Fact]
    public async Task Settings_and_paths_that_cannot_work_are_refused()
    {
        await using var web = await Web.StartAsync();
        var home = await web.AddAsync(new PageSettings { IsHome = true }, null, "en:Home");
        var other = await web.AddAsync(null, "en:Other");
        var child = await web.AddAsync(home, "en:Child");

        async Task<string> RefusalAsync(Func<Task> act) => (await Assert.ThrowsAsync<PageException>(act)).Message;

        Assert.Contains("has a home page in en already", await RefusalAsync(() => web.SetAsync(other, new() { IsHome = true })));
        Assert.Contains("Move it to the top first", await RefusalAsync(() => web.SetAsync(child, new() { IsHome = true })));
        Assert.Contains("no authorization policy “Staf”", await RefusalAsync(() => web.SetAsync(child, new() { Policy = "Staf" })));
        Assert.Contains("Choose among these: main", await RefusalAsync(() => web.SetAsync(child, new() { Sites = ["shop"] })));
        Assert.Contains("no component 7", await RefusalAsync(() => web.TreeAsync(tree => tree.SetComponentsAsync(child, [7]))));
        Assert.Contains("no title in en", await RefusalAsync(() => web.AddAsync(null, "en: ")));
        Assert.Contains("longer than 600", await RefusalAsync(async () =>
        {
            for (var level = 0; level < 9; level++)
            {
                other = await web.AddAsync(other, $"en:{new string('x', 80)}");
            }
        }));
        Assert.Equal("200 Child", await web.SeeAsync("/en/child"));
    }

    [Theory, BothDatabases]
    public async Task Pages_from_a_newer_release_are_neither_served_nor_changed(DatabaseKind kind)
    {
        await using var web = await Web.StartAsync(kind);
        var page = await web.AddAsync(null, "en:A");
        await web.ActAsync(
            (db, _) => db.Database.ExecuteSqlRawAsync("""UPDATE "koine_page_state" SET "Value" = '2' WHERE "Name" = 'format'"""));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => web.TreeAsync(tree => tree.DeleteAsync(page)));
        await Assert.ThrowsAsync<InvalidOperationException>(() => web.DraftAsync(null, "en:B"));

        Assert.Contains("upgrade Koine.Pages", error.Message);
        Assert.Equal("500", await web.SeeAsync("/en/a"));
        Assert.Contains("upgrade Koine.Pages", web.TakeFault());
        Assert.Equal("500", await web.SeeAsync("/sitemap.xml"));
        Assert.Contains("upgrade Koine.Pages", web.TakeFault());
        Assert.Equal("A", await web.OutlineAsync());
    }
}
