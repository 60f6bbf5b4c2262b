using System.Security.Cryptography;
using System.Text;

namespace Koine.Server.Access;

/// <summary>Makes the secrets of tokens and links, which are shown once and stored only as hashes.</summary>
internal static class Secret
{
    private const string Alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    /// <summary>256 random bits as letters and digits, which one double click selects.</summary>
    public static string Create() => RandomNumberGenerator.GetString(Alphabet, 43);

    // Unlike a password, so many random bits cannot be guessed, and need neither salt nor a slow hash.
    public static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
