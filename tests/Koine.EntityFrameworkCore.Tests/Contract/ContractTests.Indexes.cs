using System.Text.RegularExpressions;

namespace Koine.EntityFrameworkCore.Tests.Contract;

public abstract partial class ContractTests
{
    [Fact]
    public void Indexes_serve_lookups_and_first_pages()
    {
        const int Rows = 1500;
        var db = Open("en");
        for (var number = 0; number < Rows; number++)
        {
            // Every tenth row lacks German.
            var german = number % 10 == 0 ? null : $"Land {number * 7 % Rows:D4}";
            db.Add(new Country { Code = "X", Name = $"Land {number:D4}!", Population = number }).SetTranslation(c => c.Name, "de", german);
        }

        db.SaveChanges();
        db.Database.ExecuteSqlRaw("ANALYZE");
        var countries = Open("de").Countries.AsNoTracking();
        var name = "Land 0021";
        var expected = countries.ToList()
            .Select(c => c.Name)
            .Order(StringComparer.Create(Language.Parse("de").Culture, ignoreCase: false))
            .ToList();

        Assert.Equal(3, countries.Single(c => c.Name == name).Population);
        Assert.Equal(expected[5..25], countries.OrderBy(c => c.Name).Skip(5).Take(20).Select(c => c.Name));
        AssertUsesIndex(countries.Where(c => c.Name == name));
        AssertUsesIndex(countries.InLanguage("fr-CA").Where(c => c.Name == name));

        // SQLite cannot index an alphabet, so its ordering is shown on a field without one.
        if (IsSqlite)
        {
            AssertUsesIndex(Open("de").Lines.OrderBy(l => l.Text).Take(5), "IX_Lines_Text_de");
        }
        else
        {
            AssertUsesIndex(countries.OrderBy(c => c.Name).Take(5), "IX_Countries_Name_de_sorted_de");
        }
    }

    private void AssertUsesIndex<T>(IQueryable<T> query, string index = "IX_Countries_Name_")
    {
        using var command = query.CreateDbCommand();

        // At this small size, PostgreSQL would rather scan than make the disk seeks that it assumes by default.
        command.CommandText = (IsSqlite ? "EXPLAIN QUERY PLAN " : "SET random_page_cost = 1; EXPLAIN ") + command.CommandText;
        command.Connection.Open();
        var plan = "";
        using (var reader = command.ExecuteReader())
        {
            while (reader.Read())
            {
                plan += reader.GetString(reader.FieldCount - 1) + "\n";
            }
        }

        command.Connection.Close();
        var scansTable = Regex.IsMatch(plan, IsSqlite ? @"SCAN (c|l)(_t\d)?\n" : "Seq Scan");
        Assert.True(plan.Contains(index, StringComparison.Ordinal) && !scansTable, $"{command.CommandText}\n{plan}");
    }
}
