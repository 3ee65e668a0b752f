using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>What the keyword records beside a tree file say of its stand: STDINFO, DESIGN and TREEFMT.</summary>
internal sealed class FvsKeywords
{
    /// <summary>A keyword and each of its fields take ten characters.</summary>
    private const int FieldWidth = 10;

    public static string[] Extensions { get; } = [".std", ".key"];

    public int? Location { get; private set; }

    public double? AgeYears { get; private set; }

    public FvsDesign? Design { get; private set; }

    public FvsLayout? Layout { get; private set; }

    /// <summary>Reads the keyword files among <paramref name="neighbours"/> that share the tree file's name.</summary>
    public static FvsKeywords Beside(Survey survey, string treeFile, string[] neighbours)
    {
        var keywords = new FvsKeywords();
        foreach (string path in Extensions.Select(extension => neighbours.Named(Path.GetFileNameWithoutExtension(treeFile) + extension)).OfType<string>())
        {
            keywords.Read(survey, path, survey.Reader.ReadLines(path));
        }

        return keywords;
    }

    private void Read(Survey survey, string path, string[] lines)
    {
        // PROCESS ends the first stand. What follows is usually other runs on the same trees.
        for (int i = 0; i < lines.Length && Keyword(lines[i]) != "PROCESS"; i++)
        {
            var place = new Place(path) { Line = i + 1 };
            string line = lines[i];
            double? Field(int number, double least = 0) => NumberAt(line, number, least, place);
            switch (Keyword(line))
            {
                case "STDINFO":
                    Location = (int?)Field(1);
                    AgeYears = Field(3) is > 0 and < 999 and var age ? age : null;
                    break;
                case "DESIGN":
                    Design = new FvsDesign(Field(1, least: double.MinValue), Field(2), Field(3), Field(4), Field(5), Field(7));
                    break;
                case "TREEFMT":
                    Layout = FvsLayout.Of(string.Concat(lines.Skip(i + 1).Take(2))) ?? throw new InputException(
                        place,
                        "the two lines after TREEFMT are not a format that Heartwood can follow.",
                        "Give a format of I, F, A, X and T items on two lines; the second may be empty.");
                    break;
                case "SITECODE":
                    survey.Note(NoticeKind.Skipped, "SITECODE keywords were not used, because their base age depends on the FVS variant.");
                    break;
            }
        }
    }

    private static string Keyword(string line) => line[..Math.Min(line.Length, FieldWidth)].Split('\t', ' ', ',')[0].ToUpperInvariant();

    private static double? NumberAt(string line, int number, double least, Place place)
    {
        var field = new FixedField(FieldWidth * number, FieldWidth, 0);
        double? value = field.NumberIn(line);
        bool isAligned = !line.Contains('\t') && new FixedField(0, FieldWidth, 0).In(line).All(char.IsLetter);
        return isAligned && (value is null || value >= least) ? value : throw new InputException(
            place,
            isAligned ? Text.Of($"{Cell.Quote(field.In(line))} in field {number} is not a number that the keyword can take.") : "the fields are not in their columns.",
            "Write the keyword in characters 1 to 10 and each field in the next ten, padded with spaces.");
    }
}
