using System.Text.Json;
using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Storage;

/// <summary>Names columns as the SQL scripts do.</summary>
internal static class ColumnNames
{
    public static void UseSnakeCaseColumns(this ModelBuilder modelBuilder)
    {
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }
    }
}
