namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Loads what a record form shows.</summary>
internal sealed class RecordReader(ContentSession session, CancellationToken cancellationToken)
{
    private const int MaxChildren = 50;

    private readonly LanguageSnapshot _snapshot = session.Translations.Languages;

    private IEnumerable<Language> Languages => _snapshot.Tags.Select(session.Languages.Get);

    public async Task<UnitRecord?> GetAsync(ContentType type, string id, bool withChildren)
    {
        if (type.Key.Parse(id) is not { } key || await LoadAsync(type, [key]) is not [var record])
        {
            return null;
        }

        return withChildren ? record with { Children = await LoadChildrenAsync(type, key) } : record;
    }

    private async Task<List<ChildRecords>> LoadChildrenAsync(ContentType parent, object[] key)
    {
        var children = new List<ChildRecords>();
        var navigations = parent.EntityType.GetDerivedTypesInclusive()
            .SelectMany(type => type.GetDeclaredNavigations())
            .Where(navigation => navigation is { IsCollection: true, IsOnDependent: false })
            .Where(navigation => !navigation.ForeignKey.Properties.Any(property => property.Has(Annotations.Translated)));
        foreach (var navigation in navigations)
        {
            if (session.Model.Find(navigation.TargetEntityType) is not { } child || !session.Types.Contains(child))
            {
                continue;
            }

            var owners = EntityRows.Of(session.Context, navigation.DeclaringEntityType).WithKeys(parent.Key.Metadata, [key]);
            var rows = new RowQuery(session, owners.Through(navigation), child.Key);
            var select = $"SELECT {rows.KeyList} FROM {RowQuery.Name} ORDER BY {rows.KeyList} LIMIT {MaxChildren + 1}";
            if (await rows.RunAsync(select, child.Key.Read, cancellationToken) is [_, ..] keys)
            {
                var records = await LoadAsync(child, [.. keys.Take(MaxChildren)]);
                children.Add(new ChildRecords(Labels.Of(navigation.Name), records, HasMore: keys.Count > MaxChildren));
            }
        }

        return children;
    }

    private async Task<List<UnitRecord>> LoadAsync(ContentType type, List<object[]> keys)
    {
        var loaded = await new RowLoader(session, type, cancellationToken).LoadAsync(keys, type.Fields);
        var rows = keys.Select(key => loaded.GetValueOrDefault(type.Key.Format(key))).OfType<ContentRow>().ToList();
        var visibility = await LoadVisibilityAsync(type, [.. rows.Select(row => row.Key)]);
        var labels = await LoadLabelsAsync(type, rows);
        var links = new List<Dictionary<string, RecordLinks>>();
        foreach (var kind in type.Links)
        {
            links.Add(await new LinkReader(session, kind, cancellationToken).DescribeAsync([.. rows.Select(row => row.Key)]));
        }

        return rows.ConvertAll(row => new UnitRecord
        {
            SourceId = type.SourceId,
            Id = row.Id,
            Title = row.Title,
            Fields = [.. type.Fields.Except(row.Absent).Select(field => Describe(row, field, labels))],
            Links = [.. links.Select(byRecord => byRecord.GetValueOrDefault(row.Id)).OfType<RecordLinks>()],
            Visibility = visibility.GetValueOrDefault(row.Id),
        });
    }

    private async Task<Dictionary<string, Dictionary<Language, bool>>> LoadVisibilityAsync(ContentType type, List<object[]> keys)
    {
        var visibility = new List<(string Id, Dictionary<Language, bool> Languages)>();
        foreach (var stored in type.Visibility)
        {
            var table = stored.Table;
            var row = new RowSql(table.Layout, table.Row, _snapshot);
            var columns = table.KeyOf(table.Row).Concat(_snapshot.Tags.Select(tag => row.IsVisible(stored, _snapshot.View(tag))));
            visibility.AddRange(await session.QueryAsync(
                $"SELECT {string.Join(", ", columns)} FROM {table.Sql} WHERE {type.Key.IsAmong(table.KeyOf(table.Row), keys)}",
                new SqlArguments(session.Dialect),
                reader => (
                    type.Key.Format(type.Key.Read(reader)),
                    Languages.Index()
                        .ToDictionary(language => language.Item, language => reader.GetBoolean(table.Key.Count + language.Index))),
                cancellationToken));
        }

        return visibility.ToDictionary();
    }

    private async Task<Dictionary<(ContentField, Language, string), string>> LoadLabelsAsync(ContentType type, List<ContentRow> rows)
    {
        var labels = new Dictionary<(ContentField, Language, string), string>();
        foreach (var field in type.Fields.Where(field => field.Kind == FieldKind.Choice))
        {
            var values = rows.SelectMany(row => row.Values)
                .Where(value => value.Key.Field == field)
                .Select(value => value.Value)
                .ToHashSet();
            foreach (var language in Languages.Where(_ => values.Count > 0))
            {
                foreach (var choice in await new ChoiceReader(session, field, cancellationToken).FindAsync(values, language))
                {
                    labels[(field, language, choice.Value)] = choice.Label;
                }
            }
        }

        return labels;
    }

    private RecordField Describe(ContentRow row, ContentField field, Dictionary<(ContentField, Language, string), string> labels)
    {
        var hasLines = Languages.Any(language => row[field, language].Text?.Text?.AsSpan().ContainsAny('\n', '\r') == true);
        return new RecordField
        {
            Name = field.Name,
            Label = field.Label,

            // A one-line input would drop the line breaks.
            Kind = field.Kind == FieldKind.Text && hasLines ? FieldKind.LongText : field.Kind,
            UnitId = field.IsUnit ? field.UnitIdIn(row.Id) : null,
            MaxLength = field.MaxLength,
            RequiredLanguages = [.. Languages.Where(language => field.IsRequiredIn(language, _snapshot))],
            Values = Languages.ToDictionary(language => language, ValueIn),
        };

        FieldValue ValueIn(Language language)
        {
            var own = row[field, language];
            var (fallback, lender) = own.Text is null ? FallbackOf(row, field, language) : default;
            return new FieldValue(own.Text?.Text, own.Version)
            {
                Label = field.Kind == FieldKind.Choice ? LabelOf(own.Text?.Text) : null,
                Fallback = LabelOf(fallback),
                FallbackLanguage = lender,
            };

            string? LabelOf(string? value) => value is null ? null : labels.GetValueOrDefault((field, language, value), value);
        }
    }

    private (string? Value, Language? Language) FallbackOf(ContentRow row, ContentField field, Language language)
    {
        var view = _snapshot.View(language.Tag);
        var chain = view.ChainOf(field.Stored);
        var translations = chain.Where(tag => tag != _snapshot.Default).Select(session.Languages.Get);
        if (translations.FirstOrDefault(other => row[field, other].Text is not null) is { } nearest)
        {
            return (row[field, nearest].Text!.Text, nearest);
        }

        if (row.Original(field) is not { } original)
        {
            return default;
        }

        if (!view.IsDefault && field.Stored.Options.Marker is { } marker)
        {
            return (marker, null);
        }

        return chain[^1] == _snapshot.Default && view.ShowsBorrowedText(field.Stored)
            ? (original, Languages.FirstOrDefault(other => row[field, other].Text?.Text == original))
            : default;
    }
}
