using System.Security.Cryptography;
using System.Text;
using Koine.Strings;

namespace Koine.Admin.Exchange;

/// <summary>What an import would do, and the means to do it.</summary>
/// <param name="Differences">Each text in which the file and the source differ.</param>
/// <param name="KeysAdded">How many keys are new.</param>
/// <param name="Unchanged">How many texts the source has already.</param>
/// <param name="Warnings">What was skipped, and what is odd about the file.</param>
/// <param name="ApplyAsync">Saves all of it, or nothing.</param>
internal sealed record ImportPlan(
    IReadOnlyList<ImportDifference> Differences,
    int KeysAdded,
    int Unchanged,
    IReadOnlyList<string> Warnings,
    Func<Task> ApplyAsync)
{
    public int Writes => Count(ImportOutcome.Added) + Count(ImportOutcome.Updated);

    /// <summary>Changes if anything does that the import would add or replace, so that only what was previewed is carried out.</summary>
    public string Digest => field ??= ComputeDigest();

    public int Count(ImportOutcome outcome) => Differences.Count(difference => difference.Outcome == outcome);

    private string ComputeDigest()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(BitConverter.GetBytes(KeysAdded));
        foreach (var (outcome, key, language, stored, imported) in Differences)
        {
            hash.AppendData(Encoding.UTF8.GetBytes($"{outcome}\0{key}\0{language}\0{stored?.Fingerprint}\0{imported?.Fingerprint}\0"));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
