namespace Koine.Strings.Storage;

/// <summary>What <see cref="StoreDatabase"/> should know about a write before it runs.</summary>
/// <param name="ProjectId">The project whose lock it will wait for; 0 if that is not known.</param>
/// <param name="MayBeLarge">Whether it may write as much as an import.</param>
/// <param name="ConsumesInput">Whether it reads a stream, and so cannot be tried again.</param>
internal readonly record struct WritePlan(int ProjectId = 0, bool MayBeLarge = false, bool ConsumesInput = false);
