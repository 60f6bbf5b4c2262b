using System.IO.Compression;
using Koine.Server.Backups;

namespace Koine.Server.Tests;

public class BackupTests
{
    [Theory]
    [InlineData(DatabaseKind.Sqlite, DatabaseKind.PostgreSql)]
    [InlineData(DatabaseKind.PostgreSql, DatabaseKind.Sqlite)]
    public async Task A_backup_taken_during_writes_restores_into_the_other_database(DatabaseKind from, DatabaseKind to)
    {
        using var target = new Place(to);
        await using var source = await TestServer.StartAsync(from);
        var file = source.Place.Folder.PathOf("backups/monday.zip");
        await source.Admin.CreateProjectAsync("shop");
        await source.Admin.CreateProjectAsync("busy");
        await source.Admin.ImportAsync("shop", "en", new { title = "Shop" });
        await source.Admin.ImportAsync("shop", "de", new { title = "Laden" });
        await source.Admin.ImportAsync("shop", "de", new { title = "Geschäft 🛒" });
        await source.Admin.ImportAsync("busy", "en", new { first = "0", second = "0" });
        var session = await source.WithSessionAsync("ann", Grant.Administrator);

        var backingUp = Tool.SucceedAsync(["backup", file, .. source.Place.Arguments]);
        for (var round = 1; round < 200 && !backingUp.IsCompleted; round++)
        {
            await source.Admin.ImportAsync("busy", "en", new { first = $"{round}", second = $"{round}" });
        }

        Assert.Contains("2 projects, 1 user, 1 token", (await backingUp).Error);
        await Tool.SucceedAsync(["restore", file, .. target.Arguments]);
        await using var restored = await TestServer.StartAsync(target);
        var admin = source.Admin.At(restored.Url);

        Assert.Equal("Geschäft 🛒", await admin.ReadAsync("shop", "de", "title"));
        Assert.Equal(await admin.ReadAsync("busy", "en", "first"), await admin.ReadAsync("busy", "en", "second"));
        foreach (var url in new[] { "/api/v1/projects/shop/history", "/api/v1/users" })
        {
            Assert.Equal((await source.Admin.GetAsync(url)).Succeeded().Body, (await admin.GetAsync(url)).Body);
        }

        Assert.Equal(401, await session.At(restored.Url).StatusAsync("/api/v1/me"));
        Assert.Equal(302, (await restored.Stranger().SignInAsync("ann")).Status);
        await admin.ImportAsync("shop", "fr", new { title = "Boutique" });
        Assert.Equal("Boutique", await admin.ReadAsync("shop", "fr", "title"));
        Assert.True(OperatingSystem.IsWindows() || File.GetUnixFileMode(file) == (UnixFileMode.UserRead | UnixFileMode.UserWrite));
    }

    [Fact]
    public async Task A_full_disk_is_named_and_leaves_the_earlier_backup_alone()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");
        using var folder = new TemporaryFolder();
        var file = folder.PathOf("nightly.zip");
        File.Copy(Path.Combine(StoredData.Releases[0], "backup.zip"), file);
        var earlier = File.ReadAllBytes(file);

        var error = await Assert.ThrowsAsync<ServerException>(() => BackupArchive.WriteAsync(
            file,
            DateTimeOffset.UtcNow,
            (BackupArchive.StringsPart, _ => File.WriteAllTextAsync("/dev/full", "text"))));

        Assert.Contains("The disk is full", error.Message);
        Assert.Equal(earlier, File.ReadAllBytes(file));
        Assert.Equal([file], Directory.GetFiles(folder.Root));
    }

    [Fact]
    public async Task Neither_command_overwrites_anything_or_takes_a_damaged_file()
    {
        await using var source = await TestServer.StartAsync();
        await using var used = await TestServer.StartAsync();
        using var empty = new Place();
        var file = source.Place.Folder.PathOf("backup.zip");
        var data = source.Place.Arguments;
        await source.Admin.CreateProjectAsync("shop");
        await source.InviteAsync("ann", Grant.Administrator);
        await used.Admin.CreateProjectAsync("blog");
        await Tool.SucceedAsync(["backup", file, .. data]);
        await Tool.SucceedAsync(["backup", "-o", file, .. data]);

        await Tool.AssertRefusedAsync("is not a Koine backup", ["backup", source.Place.Folder.Write("notes.txt", "keep"), .. data]);
        await Tool.AssertRefusedAsync("No Koine server has used", ["backup", file, .. empty.Arguments]);
        await Tool.AssertRefusedAsync("has users already", ["restore", file, .. data]);
        await Tool.AssertRefusedAsync("has projects already", ["restore", file, .. used.Place.Arguments]);
        Assert.Empty((await used.Admin.GetAsync("/api/v1/users")).Json["items"].AsArray());

        var cut = source.Place.Folder.PathOf("cut.zip");
        File.WriteAllBytes(cut, File.ReadAllBytes(file)[..^40]);
        using (var archive = ZipFile.Open(file, ZipArchiveMode.Update))
        {
            using var part = archive.GetEntry("strings.jsonl").Open();
            part.Position = 60;
            part.WriteByte((byte)'#');
        }

        await Tool.AssertRefusedAsync("is damaged", ["restore", cut, .. empty.Arguments]);
        await Tool.AssertRefusedAsync("is damaged", ["restore", file, .. empty.Arguments]);
        Assert.False(Directory.Exists(empty.Arguments[1]));
    }
}
