using Microsoft.EntityFrameworkCore;

namespace Koine.Strings.Storage;

/// <summary>Maps the tables for queries. The scripts in Migrations create them, and <see cref="BulkWriter"/> writes them.</summary>
internal sealed class StringsContext(DbContextOptions<StringsContext> options) : DbContext(options)
{
    /// <summary>Where PostgreSQL tells other nodes of a write.</summary>
    public const string Channel = "koine_strings";

    // "koine" in ASCII.
    private const long StoreLock = 0x6B6F696E65;

    public IQueryable<ProjectRow> Projects => Set<ProjectRow>();

    public IQueryable<ProjectRow> LiveProjects => Projects.Where(project => project.DeletedAt == null);

    public IQueryable<KeyRow> Keys => Set<KeyRow>();

    public IQueryable<TranslationRow> Translations => Set<TranslationRow>();

    public IQueryable<ChangeRow> Changes => Set<ChangeRow>();

    public IQueryable<FileRow> Files => Set<FileRow>();

    public IQueryable<ReleaseRow> Releases => Set<ReleaseRow>();

    public IQueryable<CommentRow> Comments => Set<CommentRow>();

    public IQueryable<TermRow> Terms => Set<TermRow>();

    public bool IsPostgreSql => Database.IsOnPostgreSql();

    /// <summary>Holds off, until the transaction ends, others who change the list of projects or the glossary.</summary>
    public Task LockStoreAsync(CancellationToken cancellationToken) => Database.TakeAdvisoryLockAsync(StoreLock, cancellationToken);

    /// <summary>Wakes the other nodes when the transaction commits.</summary>
    public Task NotifyAsync(CancellationToken cancellationToken) =>
        IsPostgreSql ? Database.ExecuteSqlRawAsync($"NOTIFY {Channel}", cancellationToken) : Task.CompletedTask;

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<ProjectRow>().ToTable("koine_projects").HasKey(row => row.Id);
        modelBuilder.Entity<KeyRow>().ToTable("koine_keys").HasKey(row => new { row.ProjectId, row.Id });
        modelBuilder.Entity<TranslationRow>().ToTable("koine_translations").HasKey(row => new { row.ProjectId, row.Language, row.KeyId });
        modelBuilder.Entity<ChangeRow>().ToTable("koine_changes").HasKey(row => new { row.ProjectId, row.Id });
        modelBuilder.Entity<FileRow>().ToTable("koine_files").HasKey(row => new { row.ProjectId, row.Namespace, row.Language });
        modelBuilder.Entity<ReleaseRow>().ToTable("koine_releases").HasKey(row => new { row.ProjectId, row.Number });
        modelBuilder.Entity<CommentRow>().ToTable("koine_comments").HasKey(row => row.Id);
        modelBuilder.Entity<TermRow>().ToTable("koine_terms").HasKey(row => row.Id);
        modelBuilder.UseSnakeCaseColumns();
    }
}
