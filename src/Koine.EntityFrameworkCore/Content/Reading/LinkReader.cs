using System.Data.Common;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Reads in which languages the links of some records show.</summary>
internal sealed class LinkReader(ContentSession session, ContentLinks links, CancellationToken cancellationToken)
{
    private readonly LanguageSnapshot _snapshot = session.Translations.Languages;

    /// <summary>The links by the id of their record. Targets that the host's filters hide are left out.</summary>
    public async Task<Dictionary<string, RecordLinks>> DescribeAsync(List<object[]> keys)
    {
        var owners = await FindOwnersAsync(keys);
        var shown = await ReadAsync(owners);
        var targetIds = shown.Select(link => link.Target).ToHashSet();
        var choices = new ChoiceReader(session, links, cancellationToken);
        var targets = new Dictionary<Language, List<FieldChoice>>();
        foreach (var language in _snapshot.Tags.Select(session.Languages.Get))
        {
            var found = targetIds.Count == 0 ? [] : await choices.FindAsync(targetIds, language);
            targets[language] = [.. found.OrderBy(choice => choice.Label, StringComparer.Create(language.Culture, ignoreCase: true))];
        }

        return owners.Select(links.OwnerKey.Format).ToDictionary(id => id, Describe);

        RecordLinks Describe(string owner) => new(
            links.Name,
            links.Label,
            targets.Keys.ToDictionary(
                language => language,
                IReadOnlyList<FieldChoice> (language) =>
                    targets[language].FindAll(target => shown.Contains(new ShownLink(owner, target.Value, language)))));
    }

    /// <summary>Those of the records that have these links. In a hierarchy, the records of other types do not.</summary>
    public async Task<List<object[]>> FindOwnersAsync(List<object[]> keys)
    {
        var holder = links.ToOwner.PrincipalEntityType;
        if (holder.BaseType is null)
        {
            return keys;
        }

        var rows = new RowQuery(session, EntityRows.Of(session.Context, holder), links.OwnerKey);
        var select = $"SELECT {rows.KeyList} FROM {RowQuery.Name} WHERE {rows.Key.IsAmong(rows.KeyColumns, keys)}";
        return await rows.RunAsync(select, rows.Key.Read, cancellationToken);
    }

    public async Task<HashSet<ShownLink>> ReadAsync(List<object[]> owners)
    {
        var table = links.Visibility.Table;
        var row = new RowSql(table.Layout, table.Row, _snapshot);
        var ownerColumns = ColumnsOf(links.ToOwner);
        var keyColumns = ownerColumns.Concat(ColumnsOf(links.ToTarget)).ToList();
        var columns = keyColumns.Concat(_snapshot.Tags.Select(tag => row.IsVisible(links.Visibility, _snapshot.View(tag))));
        var select = $"SELECT {string.Join(", ", columns)} FROM {table.Sql} WHERE {links.OwnerKey.IsAmong(ownerColumns, owners)}";
        var found = await session.QueryAsync(select, new SqlArguments(session.Dialect), Read, cancellationToken);
        return [.. found.SelectMany(shown => shown)];

        List<ShownLink> Read(DbDataReader reader)
        {
            var owner = links.OwnerKey.Format(links.OwnerKey.Read(reader));
            var target = links.TargetKey.Format(links.TargetKey.ReadAt(reader, ownerColumns.Count));
            var tags = _snapshot.Tags.Where((_, position) => reader.GetBoolean(keyColumns.Count + position));
            return [.. tags.Select(tag => new ShownLink(owner, target, session.Languages.Get(tag)))];
        }
    }

    private List<string> ColumnsOf(IForeignKey key)
    {
        var table = links.Visibility.Table;
        return [.. key.Properties.Select(property => session.Dialect.Column(table.Row, table.Store.FindColumn(property)!.Name))];
    }
}

/// <summary>A link that the readers of a language see, by the ids of its two ends.</summary>
internal sealed record ShownLink(string Owner, string Target, Language Language);
