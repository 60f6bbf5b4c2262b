namespace Koine.EntityFrameworkCore.Internals;

/// <summary>Refuses, when the model is built, each configuration that could not work or could lose text.</summary>
internal static class ModelChecks
{
    public static void Check(TranslationModel model)
    {
        foreach (var table in model.Tables)
        {
            foreach (var translated in table.Fields.Where(candidate => candidate.Column is not null))
            {
                if (ProblemWith(translated) is { } problem)
                {
                    throw new InvalidOperationException($"'{translated}' cannot be translated as configured: {problem}");
                }
            }

            if (ProblemWith(table) is { } tableProblem)
            {
                throw new InvalidOperationException($"The table '{table.Store.Name}' cannot be translated as configured: {tableProblem}");
            }
        }

        var sideTables = model.Tables.Where(table => table.Layout is TableLayout).GroupBy(table => ((TableLayout)table.Layout).Sql);
        if (sideTables.FirstOrDefault(group => group.Count() > 1) is { } clash)
        {
            throw new InvalidOperationException(
                $"The tables {string.Join(" and ", clash.Select(table => table.Sql))} would share the side table {clash.Key}. " +
                "Leave the name out of StoreTranslationsIn, or use TranslationStorage.SharedTable.");
        }
    }

    public static void CheckLanguages(TranslationModel model, LanguageSnapshot languages)
    {
        foreach (var table in model.Tables)
        {
            foreach (var translated in table.Fields)
            {
                if (translated.Options.NamedLanguages.FirstOrDefault(language => languages.Find(language) is null) is { } unknown)
                {
                    throw new InvalidOperationException(
                        $"The configuration of '{translated}' names the language '{unknown}', which is not among " +
                        $"{string.Join(", ", languages.Tags)}. Add it to the LanguageSet given to UseTranslations.");
                }
            }

            CheckNamesAreFree(table, table.Layout.Describe(languages));
        }
    }

    private static void CheckNamesAreFree(TranslatedTable table, StorageDescription storage)
    {
        if (storage.SideTable is { } side)
        {
            var existing = table.Store.Model.FindTable(side.Name, side.Schema);
            if (existing?.EntityTypeMappings.Any(mapping => !mapping.TypeBase.Has(Annotations.HoldsTranslations)) == true)
            {
                throw new InvalidOperationException(
                    $"The translations of '{table.Store.Name}' would go into '{side.Name}', but the model maps a table of that name. " +
                    "Choose another name: StoreTranslationsIn(storage, name).");
            }

            return;
        }

        var taken = table.Store.Columns.FirstOrDefault(column =>
            storage.Columns.Any(wanted => string.Equals(wanted.Name, column.Name, StringComparison.OrdinalIgnoreCase))
            && !column.PropertyMappings[0].Property.Has(Annotations.HoldsTranslations));
        if (taken is not null)
        {
            throw new InvalidOperationException(
                $"Translations would go into the column '{table.Store.Name}.{taken.Name}', but the model maps " +
                $"'{Errors.NameOf(taken.PropertyMappings[0].Property)}' to it. Ignore that property to let Koine adopt the column, " +
                "or choose another name with StoreTranslationsIn(storage, name) or HasStorageName.");
        }
    }

    private static string? ProblemWith(TranslatedField translated)
    {
        var property = translated.Property;
        var options = translated.Options;
        var isText = translated.ProviderType == typeof(string);
        if (property.IsKey() || property == property.DeclaringType.FindDiscriminatorProperty())
        {
            return "keys and discriminators identify a row in every language. Translate a separate property.";
        }

        if (property.ValueGenerated.HasFlag(ValueGenerated.OnUpdate) && property.ValueGenerated != ValueGenerated.OnUpdateSometimes)
        {
            return "the database computes its value. Translate the properties that it is computed from.";
        }

        if (translated.ProviderType.IsArray || (property.IsPrimitiveCollection && !isText))
        {
            return "arrays and binary values are not supported. Convert it to a string, or translate a foreign key to a row that holds it.";
        }

        if (translated.Column!.PropertyMappings.FirstOrDefault(other => !other.Property.Has(Annotations.Translated)) is { } shared)
        {
            return $"it shares its column with '{Errors.NameOf(shared.Property)}'. Translate both, or give each its own column.";
        }

        if (translated.Name.AsSpan().ContainsAny('"', '\\'))
        {
            return "its column's name holds a quote or backslash. Give it a plain name with HasStorageName.";
        }

        if (!isText && (options.Marker is not null || options.OrdersByAlphabet || translated.Kind == TranslatedKind.Attributes))
        {
            return "MarkMissing, OrderByAlphabet and TranslateAttributes need a property that is stored as text.";
        }

        return translated.ForeignKey is { } foreignKey ? ProblemWith(translated, foreignKey) : null;
    }

    private static string? ProblemWith(TranslatedField translated, IForeignKey foreignKey)
    {
        if (foreignKey.Properties.Count > 1 || foreignKey.PrincipalKey.GetMappedConstraints().Count() != 1)
        {
            return "only a foreign key of one column, to one table, can vary by language.";
        }

        if (foreignKey.DeleteBehavior is DeleteBehavior.Cascade or DeleteBehavior.ClientCascade)
        {
            return $"deleting the '{foreignKey.PrincipalEntityType.ShortName()}' of one language would delete the row in all. " +
                "Configure the relationship with OnDelete(DeleteBehavior.Restrict) or make it optional.";
        }

        return translated.Options.Indexed is not null && !translated.Table.Layout.EnforcesForeignKeys
            ? "an index on a foreign key needs TranslationStorage.Columns or TranslationStorage.Table."
            : null;
    }

    private static string? ProblemWith(TranslatedTable table)
    {
        var mappings = table.Store.EntityTypeMappings;
        if (mappings.Any(mapping => (mapping.InsertStoredProcedureMapping ?? mapping.UpdateStoredProcedureMapping) is not null))
        {
            return "it is written through stored procedures, which know nothing of translations. Let EF Core write it directly.";
        }

        var byName = table.Fields.GroupBy(translated => translated.Name, StringComparer.OrdinalIgnoreCase);
        if (byName.FirstOrDefault(fields => fields.Count() > 1) is { } twice)
        {
            return $"two properties are stored under the name '{twice.Key}'. Give one another with HasStorageName.";
        }

        var ownProperties = table.EntityType.GetProperties().Count(property => !property.Has(Annotations.HoldsTranslations));
        if (EntityOwnership.FindLinks(table.EntityType) is not null && (table.Key.Count != 2 || ownProperties != 2))
        {
            return "per-language links need a join table whose only columns are the two foreign keys that make up its primary key.";
        }

        return table.Layout is SharedTableLayout && !table.Key.All(SharedTableLayout.CanBeKey)
            ? "the shared table identifies rows by integer, string or GUID keys. Use another layout."
            : null;
    }
}
