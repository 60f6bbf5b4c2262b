using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Tree;

/// <summary>Gives pages their place and their settings. But for adding, the caller holds the tree's lock.</summary>
internal sealed class Arranger(
    PageDatabase db,
    AddressBook addresses,
    IOptions<KoinePagesOptions> options,
    IAuthorizationPolicyProvider policies)
{
    /// <summary>Frees a position among a parent's children by moving on the one there and all that follow.</summary>
    public static Task MakeRoomAsync(PageDatabase db, int? parentId, int position, CancellationToken cancellationToken) => db.AllPages
        .Where(page => page.ParentId == parentId && page.Position >= position)
        .ExecuteUpdateAsync(page => page.SetProperty(p => p.Position, p => p.Position + 1), cancellationToken);

    // Saved outside the lock, whose retry could not save it again. Pages that are added at once share a position, and go by their ids.
    public async Task<int> AddAsync(Page page, int? parentId, CancellationToken cancellationToken)
    {
        if (db.Model.KindOf(page).Class != page.GetType() && !page.GetType().Assembly.IsDynamic)
        {
            throw PageModel.NotMapped(page.GetType());
        }

        if (page.Id > 0)
        {
            throw new PageException($"“{page.Title}” is in the tree already. Move or clone it instead.");
        }

        await db.CheckFormatAsync(cancellationToken);
        if (parentId is { } id)
        {
            await db.GetPageAsync(id, cancellationToken);
        }

        page.ParentId = parentId;
        page.Position = await EndOfAsync(parentId, cancellationToken);
        db.Context.Add(page);
        await db.Context.SaveChangesAsync(cancellationToken);
        if (parentId is not null)
        {
            await db.WhileLockedAsync(() => Trash.FollowParentAsync(db, page.Id, cancellationToken), cancellationToken);
        }

        return page.Id;
    }

    public async Task MoveAsync(int pageId, int? parentId, int? beforeId, CancellationToken cancellationToken)
    {
        var page = await db.GetPageAsync(pageId, cancellationToken);
        var hasNewParent = page.ParentId != parentId;
        if (hasNewParent && parentId is { } id)
        {
            await CheckParentAsync(page, await db.GetPageAsync(id, cancellationToken), cancellationToken);
        }
        else if (hasNewParent)
        {
            await KeepSitesAsync(pageId, cancellationToken);
        }

        var position = await FindRoomAsync(parentId, beforeId, cancellationToken);
        await db.Pages.Where(p => p.Id == pageId).ExecuteUpdateAsync(
            row => row.SetProperty(p => p.ParentId, parentId).SetProperty(p => p.Position, position),
            cancellationToken);
        if (hasNewParent)
        {
            page.ParentId = parentId;
            await RelocateAsync(page, cancellationToken);
        }
    }

    public async Task<PageSettings> GetSettingsAsync(int pageId, CancellationToken cancellationToken)
    {
        var page = await db.GetPageAsync(pageId, cancellationToken);
        return new PageSettings
        {
            IsHome = page.IsHome,
            IsInMenu = page.IsInMenu,
            RequiresSignIn = page.Policy is not null,
            Policy = page.Policy is "" ? null : page.Policy,
            Sites = await MembershipsOf(pageId).Select(member => member.Site).Order().ToListAsync(cancellationToken),
        };
    }

    public async Task SetSettingsAsync(int pageId, PageSettings settings, CancellationToken cancellationToken)
    {
        var page = await db.GetPageAsync(pageId, cancellationToken);
        await CheckAsync(page, settings, cancellationToken);
        var policy = settings switch
        {
            { Policy.Length: > 0 } => settings.Policy,
            { RequiresSignIn: true } => "",
            _ => null,
        };
        await db.Pages.Where(p => p.Id == pageId).ExecuteUpdateAsync(
            row => row.SetProperty(p => p.IsHome, settings.IsHome)
                .SetProperty(p => p.IsInMenu, settings.IsInMenu)
                .SetProperty(p => p.Policy, policy),
            cancellationToken);
        await MembershipsOf(pageId).ExecuteDeleteAsync(cancellationToken);
        await JoinAsync(pageId, settings.Sites, cancellationToken);
        page.IsHome = settings.IsHome;
        await RelocateAsync(page, cancellationToken);
    }

    private IQueryable<Membership> MembershipsOf(int pageId) => db.Rows<Membership>().Where(member => member.PageId == pageId);

    private Task JoinAsync(int pageId, IEnumerable<string> sites, CancellationToken cancellationToken) =>
        db.InsertAsync([.. sites.Distinct().Select(site => new Membership { PageId = pageId, Site = site })], cancellationToken);

    private async Task RelocateAsync(Page page, CancellationToken cancellationToken)
    {
        foreach (var rival in await Siblings.FindRivalsAsync(db, page, cancellationToken))
        {
            var refusal = Siblings.SlugIsTaken(rival.Slug, rival.Language, rival.Title);
            await addresses.RefuseOrGiveWayAsync(page.Id, rival.Language, refusal, cancellationToken);
        }

        await addresses.RebuildAsync(page, language: null, cancellationToken);
    }

    private async Task CheckParentAsync(Page page, Page parent, CancellationToken cancellationToken)
    {
        if (page.IsHome)
        {
            throw new PageException($"“{page.Title}” is a home page, so it stays at the top. Make it an ordinary page first.");
        }

        if ((await Lineage.ListAsync(db, parent.Id, cancellationToken)).Contains(page.Id))
        {
            throw new PageException($"“{page.Title}” cannot be moved under itself, or under a page below it. Choose another place.");
        }
    }

    private async Task CheckAsync(Page page, PageSettings settings, CancellationToken cancellationToken)
    {
        if (settings.IsHome && page.ParentId is not null)
        {
            throw new PageException($"“{page.Title}” is below another page, so it cannot be a home page. Move it to the top first.");
        }

        // A page may stay limited to a site that is gone, since lifting that would put it on the others.
        var sites = options.Value.SiteNames;
        var present = await MembershipsOf(page.Id).Select(member => member.Site).ToListAsync(cancellationToken);
        if (settings.Sites.Except(sites).Except(present).FirstOrDefault() is { } unknown)
        {
            throw new PageException($"There is no site “{unknown}”. Choose among these: {string.Join(", ", sites)}.");
        }

        if (!string.IsNullOrEmpty(settings.Policy)
            && (settings.Policy.Contains('\n') || await policies.GetPolicyAsync(settings.Policy) is null))
        {
            throw new PageException($"The application has no authorization policy “{settings.Policy}”. Ask a developer for its name.");
        }
    }

    // At the top there is no parent to take sites from, and having none would put the page on all.
    private async Task KeepSitesAsync(int pageId, CancellationToken cancellationToken)
    {
        if (!await MembershipsOf(pageId).AnyAsync(cancellationToken))
        {
            await JoinAsync(pageId, await Lineage.FindSitesAsync(db, pageId, cancellationToken), cancellationToken);
        }
    }

    private async Task<int> EndOfAsync(int? parentId, CancellationToken cancellationToken) =>
        await db.AllPages.Where(page => page.ParentId == parentId).MaxAsync(page => (int?)page.Position + 1, cancellationToken) ?? 0;

    private async Task<int> FindRoomAsync(int? parentId, int? beforeId, CancellationToken cancellationToken)
    {
        if (beforeId is not { } id)
        {
            return await EndOfAsync(parentId, cancellationToken);
        }

        var next = await db.GetPageAsync(id, cancellationToken);
        if (next.ParentId != parentId)
        {
            throw new PageException($"“{next.Title}” is not in that place. Someone may have moved it; look at the tree again.");
        }

        await MakeRoomAsync(db, parentId, next.Position, cancellationToken);
        return next.Position;
    }
}
