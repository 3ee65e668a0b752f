using System.Security.Cryptography;

namespace Heartwood.Formats.Studies;

/// <summary>A file and the SHA-256 of what it holds, in hexadecimal.</summary>
internal sealed record HashedFile(string Path, string Sha256)
{
    /// <summary>Reads the file, even if a spreadsheet has it open.</summary>
    public static HashedFile Of(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return new(path, Convert.ToHexStringLower(SHA256.HashData(stream)));
    }
}
