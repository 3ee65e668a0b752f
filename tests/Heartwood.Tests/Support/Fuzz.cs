using System.Text;
using System.Text.RegularExpressions;

namespace Heartwood.Tests.Support;

/// <summary>Seeded damage to sound inputs. HEARTWOOD_FUZZ multiplies the rounds, for a longer search.</summary>
internal static class Fuzz
{
    private static readonly string[] Splinters =
        ["", ",", ";", "\t", "\"", "\n", "\r", " ", "-", ".", "0", "-1", "9", "99999999999", "1e308", "1e-308", "NA", "NaN", "%", "(", ")", "[", "{", "#", "*", "?", "é", "\0", "İ", "sep=", "ft", "DF", "-999"];

    public static int Rounds(int usual) => usual * int.Parse(Environment.GetEnvironmentVariable("HEARTWOOD_FUZZ") ?? "1", null);

    /// <summary>Up to two edits, each of a few letters, a word or a line.</summary>
    public static string Damaged(string text, Random random)
    {
        for (int edits = random.Next(3); edits > 0 && text.Length > 1; edits--)
        {
            var pieces = Regex.Matches(text, random.Next(5) switch { 0 => ".*\n?", 1 => "(?s).{1,3}", _ => @"[\w.]+|\W" });
            var (piece, other) = (pieces[random.Next(pieces.Count)], pieces[random.Next(pieces.Count)].Value);
            text = new StringBuilder(text).Remove(piece.Index, random.Next(4) > 0 ? piece.Length : 0).Insert(piece.Index, random.Next(2) == 0 ? other : Splinters[random.Next(Splinters.Length)]).ToString();
        }
        return text;
    }

    /// <summary>One byte that is not zero is changed.</summary>
    public static byte[] Damaged(byte[] whole, Random random)
    {
        byte[] bytes = [.. whole];
        int at = random.Next(bytes.Length);
        bytes[Math.Max(0, Array.FindIndex(bytes, at, value => value != 0))] = (byte)random.Next(256);
        return bytes;
    }
}
