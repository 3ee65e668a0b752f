using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>Fixed-width FVS tree files, each holding one stand that takes the file's name.</summary>
internal static class FvsTreeFiles
{
    private const int MostNamed = 5;
    private const long MostBytes = 4 << 20;

    /// <summary>Reads the survey's file and returns the name of the form; null if it is not a tree file.</summary>
    public static string? ReadFile(Survey survey) => Read(survey, survey.Path, Folder.FilesBeside(survey.Path)) ? Finish(survey, "FVS tree file") : null;

    /// <summary>As <see cref="ReadFile"/>, for all the tree files of a folder.</summary>
    public static string? ReadFolder(Survey survey, string[] files)
    {
        // Listed by stand, so that a folder of thousands is not searched once for each.
        var byStand = files.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        var others = files.Where(file => !HasExtension(file, FvsKeywords.Extensions) && !Read(survey, file, [.. byStand[Path.GetFileNameWithoutExtension(file)]])).ToList();
        if (others.Count > 0)
        {
            survey.Note(NoticeKind.Skipped, $"Files in {survey.Path} that are not FVS tree files: {Text.List(others.Select(file => Path.GetFileName(file)), most: MostNamed)}.");
        }

        return survey.Stands.Count > 0 ? Finish(survey, "FVS tree files") : null;
    }

    private static string Finish(Survey survey, string form)
    {
        survey.Note(NoticeKind.Skipped, StandsTable.SlopeAndAreaNotice("FVS"));
        return form;
    }

    private static bool HasExtension(string file, params string[] extensions) => extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    private static bool Read(Survey survey, string path, string[] neighbours)
    {
        // A file that is named as a tree file must not be passed over just because it is damaged.
        if (!HasExtension(path, ".fvs", ".tre") && !LooksLikeOne(survey, path))
        {
            return false;
        }

        string id = Path.GetFileNameWithoutExtension(path);
        if (survey.Stands.TryGetValue(id, out var twin))
        {
            survey.Reader.Faults.Add(new Place(path), $"{twin.Place.Source} also holds stand {Cell.Quote(id)}.", "Rename or remove one of the two.");
        }
        else if (survey.StandNamed(id, new Place(path)) is { IsSelected: true } stand)
        {
            try
            {
                ReadStand(survey, stand, Records(survey.Reader.ReadLines(path)), FvsKeywords.Beside(survey, path, neighbours));
            }
            catch (InputException error)
            {
                survey.Reader.Faults.Add(error);
            }
        }

        return true;
    }

    private static bool LooksLikeOne(Survey survey, string path)
    {
        try
        {
            return new FileInfo(path).Length <= MostBytes
                && Records(TextFile.ReadAll(path, survey.Options.Encoding, []).Split('\n')) is var records
                && LayoutsFitting(records).Count > 0;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>An asterisk starts a comment.</summary>
    private static List<(int Line, string Text)> Records(string[] lines) =>
        [.. lines.Select((text, index) => (Line: index + 1, Text: text)).Where(record => !Cell.Of(record.Text).IsEmpty && record.Text[0] != '*')];

    private static List<FvsLayout> LayoutsFitting(List<(int Line, string Text)> records) =>
        [.. new[] { FvsLayout.PerAcre, FvsLayout.Default }.Where(layout => 2 * records.Count(record => layout.Fits(record.Text)) > records.Count(record => !IsEnd(record.Text)))];

    private static bool IsEnd(string line) => line.Trim() == "-999";

    private static void ReadStand(Survey survey, StandDraft stand, List<(int Line, string Text)> records, FvsKeywords keywords)
    {
        stand.Facts = new StandFacts { AgeYears = keywords.AgeYears };
        stand.Location = VariantCodes.OfForest(keywords.Location);
        if (records.FindIndex(record => IsEnd(record.Text)) is >= 0 and int end && records.Skip(end).Any(record => !IsEnd(record.Text)))
        {
            throw new InputException(stand.Place with { Line = records[end].Line }, "more records follow the -999 that ends a stand.", "Put each stand in a file of its own.");
        }

        records.RemoveAll(record => IsEnd(record.Text));
        if (records.Count == 0)
        {
            return;
        }

        var layout = keywords.Layout ?? (LayoutsFitting(records) is [var only] ? only : throw new InputException(
            stand.Place,
            "the records do not settle which columns hold what.",
            $"Put the TREEFMT keyword and its format in {stand.Id}.key beside the file."));
        List<FvsTree> trees = [.. records.Select(record => layout.Read(record.Text, stand.Place with { Line = record.Line }, survey.Reader.Faults)).OfType<FvsTree>()];
        if (keywords.Design is { } design)
        {
            design.Expand(survey, stand, trees);
        }
        else if (layout == FvsLayout.PerAcre && trees.DistinctBy(tree => tree.Plot).Count() <= 1)
        {
            survey.Note(NoticeKind.Assumed, "Tree files without a DESIGN keyword were taken to give trees per acre, so a count of 0 is no trees.");
            trees.ForEach(tree => tree.AddTo(survey, stand, _ => tree.Count ?? 0));
        }
        else
        {
            throw new InputException(
                stand.Place,
                "the counts are tallies on plots, and nothing gives the sampling design.",
                $"Put the DESIGN keyword in {stand.Id}.key or {stand.Id}.std beside the file. With no fields it means FVS's defaults.");
        }
    }
}
