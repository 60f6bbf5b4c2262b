using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.Extensions.Options;

namespace Koine.Pages.Tree;

/// <summary>Works out the URLs of a whole subtree in the database, in a few statements whatever its size.</summary>
internal sealed class AddressBook(PageDatabase db, IOptions<KoinePagesOptions> options)
{
    /// <summary>Defines <c>subtree</c>: the page {0} and all below it.</summary>
    public const string WithSubtree = """
        WITH RECURSIVE subtree ("Id") AS (
          SELECT "Id" FROM [Page] WHERE "Id" = {0}
          UNION
          SELECT child."Id" FROM subtree JOIN [Page] AS child ON child."ParentId" = subtree."Id"
        )

        """;

    // One step down: from the address above, to that of a page which is online in its language and belongs to its site.
    private const string Step = """
        page."Id", above."Site", above."Language",
          above."Path" || CASE WHEN page."IsHome" THEN '' ELSE '/' || publication."Slug" END,
          above."Policies" || COALESCE(page."Policy" || {2}, '')
        """;

    private const string IsReachable = """
        JOIN [Publication] AS publication ON publication."PageId" = page."Id" AND publication."Language" = above."Language"
          WHERE publication."IsOnline" AND page."DeletedAt" IS NULL AND length(above."Path") <= {3}
            AND (NOT EXISTS (SELECT 1 FROM [Membership] WHERE "PageId" = page."Id")
              OR EXISTS (SELECT 1 FROM [Membership] WHERE "PageId" = page."Id" AND "Site" = above."Site"))
        """;

    // Defines "placed": where the page {0} and all below it belong in the language {1}, or in all if that is empty.
    private const string WithPlaces = $$"""
        WITH RECURSIVE starts ("Site", "Language", "Path", "Policies") AS (
          SELECT parent."Site", parent."Language", parent."Path", parent."Policies"
          FROM [Page] AS page JOIN [Address] AS parent ON parent."PageId" = page."ParentId"
          WHERE page."Id" = {0} AND parent."IsCurrent"
          UNION ALL
          SELECT member."Site", publication."Language", '', ''
          FROM [Page] AS page
          JOIN [Membership] AS member ON member."PageId" = page."Id"
          JOIN [Publication] AS publication ON publication."PageId" = page."Id"
          WHERE page."Id" = {0} AND page."ParentId" IS NULL
        ), placed ("PageId", "Site", "Language", "Path", "Policies") AS (
          SELECT {{Step}}
          FROM starts AS above JOIN [Page] AS page ON page."Id" = {0}
          {{IsReachable}} AND {1} IN ('', above."Language")
          UNION ALL
          SELECT {{Step}}
          FROM placed AS above JOIN [Page] AS page ON page."ParentId" = above."PageId"
          {{IsReachable}}
        )

        """;

    private const string Retire = WithSubtree + """
        UPDATE [Address] SET "IsCurrent" = FALSE
        WHERE "PageId" IN (SELECT "Id" FROM subtree) AND "IsCurrent" AND {1} IN ('', "Language")
        """;

    // Given a join, SQLite would read all addresses and look each up among the few new ones.
    private const string SelectClashes = WithPlaces + """
        SELECT "Language", MIN("Path") AS "Path" FROM (
          SELECT "Language", "Path" FROM placed WHERE (
            SELECT held."IsCurrent" FROM [Address] AS held
            WHERE held."Path" = placed."Path" AND held."Site" = placed."Site" AND held."Language" = placed."Language")
          UNION ALL
          SELECT "Language", "Path" FROM placed GROUP BY "Site", "Language", "Path" HAVING COUNT(*) > 1 OR length("Path") > {3}
        ) AS clashes GROUP BY "Language"
        """;

    // Without a WHERE, SQLite would read ON CONFLICT as a join's condition.
    private const string Claim = WithPlaces + """
        INSERT INTO [Address] ("Path", "Site", "Language", "PageId", "IsCurrent", "Policies")
        SELECT "Path", "Site", "Language", "PageId", TRUE, "Policies" FROM placed WHERE TRUE
        ON CONFLICT ("Path", "Site", "Language")
        DO UPDATE SET "PageId" = excluded."PageId", "IsCurrent" = TRUE, "Policies" = excluded."Policies"
        """;

    /// <summary>Gives a page and all below it their addresses in a language, or for null in all. The old ones become redirects.</summary>
    public async Task RebuildAsync(Page page, string? language, CancellationToken cancellationToken)
    {
        if (page.ParentId is null && !await db.Rows<Membership>().AnyAsync(member => member.PageId == page.Id, cancellationToken))
        {
            await db.InsertAsync(
                [.. options.Value.SiteNames.Select(site => new Membership { PageId = page.Id, Site = site })],
                cancellationToken);
        }

        var parameters = Parameters(page.Id, language);
        await db.ExecuteAsync(Retire, parameters, cancellationToken);
        foreach (var clash in await db.QueryAsync<Clash>(SelectClashes, parameters, cancellationToken))
        {
            await RefuseOrGiveWayAsync(page.Id, clash.Language, new PageException(Explain(clash)), cancellationToken);
        }

        await db.ExecuteAsync(Claim, parameters, cancellationToken);
    }

    /// <summary>Nobody can change a slug in a language that the application no longer has, so there the page goes offline.</summary>
    public Task RefuseOrGiveWayAsync(int pageId, string language, PageException refusal, CancellationToken cancellationToken) =>
        db.Languages.Find(language) is null ? Publisher.TakeOfflineAsync(db, pageId, [language], cancellationToken) : throw refusal;

    /// <summary>The languages in which a page that has no addresses could not get them.</summary>
    public async Task<IEnumerable<string>> FindClashesAsync(int pageId, CancellationToken cancellationToken) =>
        (await db.QueryAsync<Clash>(SelectClashes, Parameters(pageId, language: null), cancellationToken)).Select(clash => clash.Language);

    private static object[] Parameters(int pageId, string? language) => [pageId, language ?? "", "\n", Address.MaxPathLength];

    private static string Explain(Clash clash) => clash.Path.Length switch
    {
        0 => $"The site has a home page in {clash.Language} already. Take that one offline, or make it an ordinary page, first.",
        > Address.MaxPathLength => $"A URL in {clash.Language} would be longer than {Address.MaxPathLength} characters. Use shorter slugs.",
        _ => $"Two pages would have the URL {clash.Path} in {clash.Language}. Change one of their slugs, and publish it.",
    };

    private sealed record Clash([property: Column("Language")] string Language, [property: Column("Path")] string Path);
}
