namespace Koine.Server.Backups;

/// <summary>How much a backup holds.</summary>
internal sealed record BackupSummary(int Projects, int Users, int Tokens);
