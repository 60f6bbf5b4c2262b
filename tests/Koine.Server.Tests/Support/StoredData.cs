namespace Koine.Server.Tests;

/// <summary>The databases and backups that each release has written, in a folder of Fixtures that is named after it.</summary>
internal static class StoredData
{
    public static string Root { get; } = Repository.PathOf("tests/Koine.Server.Tests/Fixtures");

    public static string[] Releases => [.. Directory.GetDirectories(Root).OrderBy(folder => Version.Parse(Path.GetFileName(folder)))];

    /// <summary>A copy of a release's database.</summary>
    public static Place Open(string release, DatabaseKind kind)
    {
        var place = new Place(kind);
        if (kind == DatabaseKind.PostgreSql)
        {
            place.Run(File.ReadAllText(Path.Combine(release, "postgresql.sql")));
            return place;
        }

        foreach (var file in Directory.GetFiles(release, "*.db"))
        {
            File.Copy(file, Path.Combine(Directory.CreateDirectory(place.Arguments[1]).FullName, Path.GetFileName(file)));
        }

        return place;
    }
}
