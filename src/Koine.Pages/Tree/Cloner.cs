namespace Koine.Pages.Tree;

/// <summary>Copies pages with each language's own values. The caller holds the tree's lock.</summary>
internal sealed class Cloner(PageDatabase db, CancellationToken cancellationToken)
{
    private const int BatchSize = 500;

    public async Task<int> CloneAsync(int pageId, bool withDescendants)
    {
        var root = await db.GetPageAsync(pageId, cancellationToken);
        await Arranger.MakeRoomAsync(db, root.ParentId, root.Position + 1, cancellationToken);
        var copies = await CopyAsync([pageId], copy =>
        {
            copy.Position++;
            copy.IsHome = false;

            // Beside the original, its slugs are taken. Publishing proposes others.
            db.Context.Entry(copy).SetTranslations(p => p.Slug, db.Languages.ToDictionary(language => language.Tag, string? (_) => null));
        });

        var level = copies;
        while (withDescendants && level.Count > 0)
        {
            level = await CopyChildrenAsync(level);
        }

        return copies[pageId];
    }

    private async Task<Dictionary<int, int>> CopyChildrenAsync(Dictionary<int, int> parents)
    {
        var children = new Dictionary<int, int>();
        foreach (var parentIds in parents.Keys.Chunk(BatchSize))
        {
            var ids = await db.Pages.Where(page => parentIds.Contains(page.ParentId!.Value))
                .Select(page => page.Id)
                .ToListAsync(cancellationToken);
            foreach (var batch in ids.Order().Chunk(BatchSize))
            {
                foreach (var (original, copy) in await CopyAsync(batch, copy => copy.ParentId = parents[copy.ParentId!.Value]))
                {
                    children[original] = copy;
                }
            }
        }

        return children;
    }

    /// <summary>Returns each copy's id by its original's.</summary>
    private async Task<Dictionary<int, int>> CopyAsync(int[] ids, Action<Page> adjust)
    {
        var originals = await db.Pages.InLanguage(db.Languages.Default.Tag)
            .Where(page => ids.Contains(page.Id))
            .OrderBy(page => page.Id)
            .ToListAsync(cancellationToken);
        await db.Context.LoadTranslationsAsync(originals, cancellationToken);
        var copies = new Dictionary<int, Page>();
        try
        {
            foreach (var original in originals)
            {
                var copy = AddCopyOf(original);
                copies[original.Id] = copy;
                adjust(copy);
            }

            await ShadowReferences.CopyAsync(db, copies, cancellationToken);
            await db.Context.SaveChangesAsync(cancellationToken);
        }
        finally
        {
            db.Forget(copies.Values);
        }

        var memberships = await db.Rows<Membership>().Where(row => ids.Contains(row.PageId)).ToListAsync(cancellationToken);
        var placements = await db.Rows<Placement>().Where(row => ids.Contains(row.PageId)).ToListAsync(cancellationToken);
        memberships.ForEach(row => row.PageId = copies[row.PageId].Id);
        placements.ForEach(row => row.PageId = copies[row.PageId].Id);
        await db.InsertAsync([.. memberships, .. placements], cancellationToken);
        return copies.ToDictionary(pair => pair.Key, pair => pair.Value.Id);
    }

    private Page AddCopyOf(Page original)
    {
        var kind = db.Model.KindOf(original);
        var copy = (Page)kind.FromJson(kind.ToJson(original));
        copy.ParentId = original.ParentId;
        copy.Position = original.Position;
        copy.IsInMenu = original.IsInMenu;
        copy.Policy = original.Policy;

        // A page that was written in German is copied as German, so that no text which it only borrows becomes its own.
        var own = db.Context.Entry(original).GetTranslations();
        var lender = FindLender(kind, original, own);
        var entry = db.Context.Add(copy).AssumeLanguage(lender ?? db.Languages.Default.Tag);
        if (lender is not null)
        {
            foreach (var name in own.Values.SelectMany(values => values.Keys).Except(own[lender].Keys))
            {
                entry.SetTranslation(name, lender, null);
            }
        }

        entry.SetTranslations(own);
        return copy;
    }

    /// <summary>The language whose text the default language shows in a field where it has none; null if there is no such field.</summary>
    private string? FindLender(ContentKind kind, Page original, Dictionary<string, Dictionary<string, object?>> own)
    {
        var usual = own.GetValueOrDefault(db.Languages.Default.Tag) ?? [];
        foreach (var path in kind.TranslatedFields.Where(path => !usual.ContainsKey(path.Name)))
        {
            foreach (var (language, values) in own)
            {
                if (values.TryGetValue(path.Name, out var value) && path.AreEqual(path.Get(original), value))
                {
                    return language;
                }
            }
        }

        return null;
    }
}
