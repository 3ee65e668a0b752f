namespace Heartwood.Formats.Tables;

/// <summary>
/// An accented letter can be one character or two, as macOS writes it, and a name must not become two names by that. The runtime's
/// own normalisation does nothing in a program without culture data, so the common Latin accents are joined here.
/// </summary>
internal static class Accents
{
    private static readonly (char Mark, string Plain, string Accented)[] Marks =
    [
        ('\u0300', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ('\u0301', "aceinorsuyzACEINORSUYZ", "áćéíńóŕśúýźÁĆÉÍŃÓŔŚÚÝŹ"),
        ('\u0302', "aceiosuyACEIOSUY", "âĉêîôŝûŷÂĈÊÎÔŜÛŶ"),
        ('\u0303', "ainouAINOU", "ãĩñõũÃĨÑÕŨ"),
        ('\u0308', "aeiouyAEIOUY", "äëïöüÿÄËÏÖÜŸ"),
        ('\u030A', "auAU", "åůÅŮ"),
        ('\u030C', "cenrszCENRSZ", "čěňřšžČĚŇŘŠŽ"),
        ('\u0327', "cnrsCNRS", "çņŗşÇŅŖŞ"),
    ];

    public static string Joined(string text)
    {
        foreach (var (mark, plain, accented) in text.AsSpan().ContainsAnyInRange('\u0300', '\u0327') ? Marks : [])
        {
            for (int i = 0; i < plain.Length; i++)
            {
                text = text.Replace($"{plain[i]}{mark}", $"{accented[i]}", StringComparison.Ordinal);
            }
        }
        return text;
    }
}
