using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;

namespace Koine.Pages.Tests;

/// <summary>Without statistics, SQLite plans alike for three pages and for a million.</summary>
public class QueryPlanTests
{
    [Fact]
    public async Task Serving_publishing_and_moving_walk_through_no_table_that_grows_with_the_site()
    {
        await using var web = await Web.StartAsync();
        var list = await web.AddAsync(new ListPage(), null, "en:List");
        var banner = await web.SaveAsync(new Banner());
        web.Statements.Clear();

        var page = await web.AddAsync(new PageSettings { IsInMenu = true }, null, "en:A", "de:B");
        await web.TreeAsync(tree => tree.SetComponentsAsync(page, [banner]));
        await web.PublishAsync(page, "en");
        await web.TreeAsync(tree => tree.MoveAsync(page, list));
        foreach (var path in new[] { "/en/list", "/en/list/a/update/1", "/en/a", "/de/nothing", "/koine/pages?at=2" })
        {
            await web.GetAsync(path, "admin");
        }

        using var connection = new SqliteConnection(web.Database.ConnectionString);
        connection.Open();
        var plans = web.Statements
            .Where(sql => sql.Contains("koine_page"))
            .Distinct()
            .Select(sql => $"{sql}\n{string.Join('\n', Explain(connection, sql))}")
            .ToList();

        // The menu's own index holds only the pages that are in it.
        var walks = plans.FindAll(plan => Regex.IsMatch(plan, @"\nSCAN (k\d*|koine_page\w+|page|child|held|publication)\b(?!.*_Menu)"));
        Assert.Contains(plans, plan => plan.Contains("(Path=? AND Site=? AND Language=?)"));
        Assert.True(walks.Count == 0, string.Join("\n\n", walks));
    }

    private static List<string> Explain(SqliteConnection connection, string sql)
    {
        using var command = new SqliteCommand($"EXPLAIN QUERY PLAN {sql.Split(";\n")[0]}", connection);
        foreach (var name in Regex.Matches(sql, @"@\w+").Select(match => match.Value).Distinct())
        {
            command.Parameters.AddWithValue(name, 1);
        }

        using var reader = command.ExecuteReader();
        return [.. reader.Cast<System.Data.IDataRecord>().Select(row => row.GetString(3))];
    }
}
