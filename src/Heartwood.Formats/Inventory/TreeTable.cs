using System.Globalization;
using Heartwood.Formats.Tables;

namespace Heartwood.Formats.Inventory;

/// <summary>A table with a row for each tree or class of trees: the plain form, or a cruise sheet with its plots.</summary>
internal sealed class TreeTable(Survey survey, Table table)
{
    public static readonly Column SpeciesName = new("species", "species code", "species name", "tree species", "spcd", "spp", "sp", "common name");

    public static readonly Column Dbh = new("dbh", "diameter", "diam", "dia", "dbhob", "diameter at breast height", "dbh class")
    {
        Unit = Unit.Centimetre,
        Bounds = TreeEntry.DbhBounds,
    };

    private static readonly Column Height = new("height", "ht", "total height", "total ht", "tree height") { Unit = Unit.Metre, Bounds = TreeEntry.HeightBounds };

    private static readonly Column CrownRatio = new("crown ratio", "cr", "live crown ratio", "lcr")
    {
        Unit = Unit.Fraction,
        DefaultUnit = Unit.Fraction,
        Bounds = Bounds.Share,
    };

    /// <summary>Takes in the names of coded columns too: a code is then a fault, and a dead tree cannot pass as live.</summary>
    private static readonly Column Status = new("status", "tree status", "status code", "statuscd", "live dead", "live or dead", "live", "alive", "dead", "history")
    {
        Lookalike = new("every tree was taken to be alive", "snag", "snags", "dead", "status")
        {
            Cells = cells => cells.Any(cell => cell.ToUpperInvariant() is "DEAD" or "SNAG") || cells.Select(cell => cell.ToUpperInvariant()).ToHashSet().SetEquals(["L", "D"]),
        },
    };


    private static readonly Column Year = new("year", "inventory year", "inv year", "invyr")
    {
        Bounds = new(0, 9999),
        Lookalike = new("trees from all dates were added together", "visit", "remeasurement") { Cells = SpanYears },
    };

    private readonly Dictionary<StandDraft, Tally> tallies = [];

    public static Column[] Columns { get; } = [StandFacts.Id, SpeciesName, Dbh, Height, CrownRatio, Status, Year, .. CruiseExpansion.Columns, .. StandFacts.Columns];

    public static bool LooksLikeOne(Table table) => new[] { SpeciesName, Height, CrownRatio }.Any(table.Has) && table.Columns.Count > 1;

    /// <summary>Reads the table, and returns the name of its form. <paramref name="onlyStand"/> serves if it has no stand column.</summary>
    public static string Read(Survey survey, Table table, string onlyStand)
    {
        UnstatedUnits.Settle(survey, table, Dbh, Height, CruiseExpansion.Density, CruiseExpansion.BasalAreaFactor, StandFacts.SiteIndex, StandFacts.Area);
        new TreeTable(survey, table).ReadRows(onlyStand);
        return CruiseExpansion.IsByPlot(table) ? "cruise sheet" : "tree table";
    }

    /// <summary>Whether cells are dates more than a year apart.</summary>
    private static bool SpanYears(string[] cells)
    {
        int[] years = [.. cells.Select(cell => cell.Split('-', '/', '.', ' ', 'T')).Where(parts => parts.Length >= 3)
            .Select(parts => parts.Take(3).FirstOrDefault(part => part is ['1' or '2', _, _, _] && part.All(char.IsAsciiDigit)))
            .OfType<string>().Select(year => int.Parse(year, CultureInfo.InvariantCulture))];
        return years.Length > 1 && years.Max() - years.Min() > 1;
    }

    private void ReadRows(string onlyStand)
    {
        var rows = table.Rows([SpeciesName, Dbh, .. CruiseExpansion.IsByPlot(table) ? Array.Empty<Column>() : [CruiseExpansion.Density]]);
        CruiseExpansion.CheckColumns(table);
        foreach (var row in rows)
        {
            if ((table.Has(StandFacts.Id) ? StandFacts.IdIn(row) : onlyStand) is { } id && survey.StandNamed(id, row.Place) is { IsSelected: true } stand)
            {
                ReadRow(row, stand, tallies.GetValueOrDefault(stand) ?? Begin(stand, row));
            }
        }

        foreach (var (stand, tally) in tallies)
        {
            Finish(stand, tally);
        }
    }

    private Tally Begin(StandDraft stand, Row row)
    {
        if (stand.Place.Table != row.Place.Table)
        {
            row.Fault(StandFacts.Id, $"stand {Cell.Quote(stand.Id)} also has trees in \"{stand.Place.Table}\".", "Keep each stand's trees in one sheet, and remove any copy.");
        }

        stand.HasChosenUnits = true;
        return tallies[stand] = new Tally();
    }

    private void ReadRow(Row row, StandDraft stand, Tally tally)
    {
        var facts = StandFacts.In(row);
        tally.Ages.Add(facts.AgeYears);
        stand.Facts = stand.Facts.With(facts with { AgeYears = null }, row);

        // Two visits in one list would count every tree twice.
        double? year = row.Number(Year);
        StandFacts.Agree(row, Year, tally.Year, year);
        tally.Year ??= year;

        tally.Expansion.CountPlot(row);
        if (row.Text(CruiseExpansion.Plot) is not null && row.Text(SpeciesName) is null && row.Text(Dbh) is null && row.Text(Height) is null)
        {
            stand.Skip("marking an empty plot");
        }
        else if (IsDead(row, tally))
        {
            stand.Skip(TreeEntry.Dead);
        }
        else
        {
            var species = survey.SpeciesIn(row, SpeciesName);
            var tree = new TreeEntry(row.PlaceOf(Dbh), species!, row.Number(Dbh), row.Number(Height), row.Number(CrownRatio));
            if (tally.Expansion.TreesPerHa(row, tree.DbhCm) is { } treesPerHa && species is not null && row.IsSound)
            {
                tally.Trees.Add((tree, treesPerHa));
            }
        }
    }

    private bool IsDead(Row row, Tally tally)
    {
        switch (row.Text(Status)?.ToUpperInvariant())
        {
            case "D" or "DEAD" or "SNAG":
                return true;
            case null:
                tally.HasBlankStatus |= table.Has(Status);
                break;
            case not ("L" or "LIVE" or "ALIVE" or "LIVING"):
                row.Fault(Status, $"{Cell.Quote(row.Text(Status)!)} does not say whether the tree is alive.", "Write L or live, D or dead. Other codes differ from one cruise to the next.");
                break;
        }

        return false;
    }

    private void Finish(StandDraft stand, Tally tally)
    {
        int plots = tally.Expansion.PlotsToAverage(survey, table, stand);
        foreach (var (tree, treesPerHa) in tally.Trees)
        {
            tree.AddTo(stand, treesPerHa / plots, survey.Reader.Faults);
        }

        if (tally.HasBlankStatus)
        {
            survey.Note(NoticeKind.Assumed, "Trees with no status were taken to be alive.", stand);
        }

        tally.Ages.Remove(null);
        if (tally.Ages.Count > 1)
        {
            survey.Note(NoticeKind.Skipped, "The ages differ from tree to tree, so none was taken as the stand's age.", stand);
        }
        else
        {
            stand.Facts = stand.Facts with { AgeYears = tally.Ages.FirstOrDefault() };
        }
    }

    /// <summary>A stand's rows, held until its number of plots is known.</summary>
    private sealed class Tally
    {
        public List<(TreeEntry Tree, double TreesPerHa)> Trees { get; } = [];

        public CruiseExpansion Expansion { get; } = new();

        public HashSet<double?> Ages { get; } = [];

        public double? Year { get; set; }

        public bool HasBlankStatus { get; set; }
    }
}
