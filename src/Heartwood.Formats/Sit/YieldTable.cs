using Heartwood.Formats.Tables;
using Heartwood.Planning.Budget;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Sit;

/// <summary>Reads a project's yield curves.</summary>
internal static class YieldTable
{
    /// <summary>The one classifier that has every species of the table's first rows, or else the first that has the most of them.</summary>
    public static int LikeliestSpeciesClassifier(SitTerms terms, SitTable table) => Enumerable.Range(0, terms.Classifiers.Count).MaxBy(index => (
        table.Top.Count(row => terms.Values[index].TryFind(row.ElementAtOrDefault(terms.Classifiers.Count) ?? "", out _)),
        Text.Key(terms.Classifiers[index].Name).Contains("sp", StringComparison.Ordinal)));

    public static List<YieldRow> Read(SitTerms terms, SitTable table, int speciesClassifier)
    {
        var (cells, classifiers, species) = (new SitCells(terms, table), terms.ClassifierColumns(), new Column("species"));
        double[] ages = [.. terms.AgeClasses.Select(ageClass => (double)ageClass.LastAge)];
        var volumes = Array.ConvertAll(ages, age => new Column(Text.Of($"volume at age {age}")) { Bounds = YieldCurve.VolumeBounds });
        List<YieldRow> rows = [];
        bool IsData(string[] row) => terms.HasSelectors(row, 0) || terms.Values[speciesClassifier].TryFind(row.ElementAtOrDefault(classifiers.Length) ?? "", out _);
        foreach (var row in table.Rows([.. classifiers, species, .. volumes], [], IsData, allowsMore: true))
        {
            var pattern = cells.PatternOf(row, classifiers, allowsAggregates: false);
            bool isKnown = terms.Values[speciesClassifier].TryRead(table, row, species, out int which);
            double[] values = new double[ages.Length];
            for (int i = 0; i < values.Length && row.IsSound; i++)
            {
                values[i] = SitTable.Number(row, volumes[i]) ?? 0;
            }

            // A faulty row still counts, so that its stands are not also said to have no curve.
            if (pattern is not null)
            {
                rows.Add(new(pattern, which, new(ages, isKnown ? values : new double[ages.Length]), row.Place));
            }
        }
        return rows;
    }

    /// <summary>Rows with the same classifiers are added together, so a row that was pasted twice doubles the forest.</summary>
    public static IEnumerable<Notice> Repeats(List<YieldRow> rows) => rows
        .GroupBy(row => (row.Pattern, row.Species))
        .SelectMany(same => same.Skip(1).Where(row => row.Yield.VolumesM3Ha.Any(volume => volume > 0) && row.Yield.VolumesM3Ha.SequenceEqual(same.First().Yield.VolumesM3Ha)).Select(row => (Row: row, First: same.First())))
        .Take(3)
        .Select(pair => new Notice(NoticeKind.Doubtful, Text.Of($"The yield row at {pair.Row.Place} repeats row {pair.First.Place.Line}. As in libcbm their volumes are added together.")));
}
