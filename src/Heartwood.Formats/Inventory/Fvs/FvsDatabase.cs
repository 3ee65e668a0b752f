using Heartwood.Formats.Tables;
using Heartwood.Science.Trees;

namespace Heartwood.Formats.Inventory.Fvs;

/// <summary>An FVS input database: the tables FVS_StandInit and FVS_TreeInit, in SQLite or as sheets of a workbook.</summary>
internal sealed class FvsDatabase(Survey survey)
{
    private static readonly Bounds Codes = new(0, 999_999_999);

    private static readonly Column StandId = new("Stand_ID");
    private static readonly Column StandCn = new("Stand_CN");

    private static readonly Column VariantCode = new("Variant");
    private static readonly Column Location = new("Location") { Bounds = Codes };
    private static readonly Column Region = new("Region") { Bounds = new(0, 999_999) };
    private static readonly Column Forest = new("Forest") { Bounds = new(0, 999_999) };
    private static readonly Column Age = new("Age") { Bounds = new(0, 9999) };
    private static readonly Column BasalAreaFactor = new("Basal_Area_Factor") { Bounds = new(-100_000, 1000) };
    private static readonly Column InversePlotSize = new("Inv_Plot_Size") { Bounds = new(0, 100_000) };
    private static readonly Column BreakDbh = new("Brk_DBH") { Bounds = new(0, 100_000) };
    private static readonly Column Plots = new("Num_Plots") { Bounds = new(0, 100_000) };
    private static readonly Column NonStockablePlots = new("NonStk_Plots") { Bounds = new(0, 100_000) };
    private static readonly Column Stockable = new("Stk_Pcnt") { Bounds = new(0, 100) };
    private static readonly Column SiteSpecies = new("Site_Species");
    private static readonly Column SiteIndex = new("Site_Index") { Bounds = new(0, 1000) };
    private static readonly Column Keywords = new("FVSKeywords");

    private static readonly Column Plot = new("Plot_ID");
    private static readonly Column Count = new("Tree_Count") { Bounds = TreeEntry.CountBounds };
    private static readonly Column History = new("History") { Bounds = new(0, 9) };
    private static readonly Column SpeciesCode = new("Species");
    private static readonly Column Dbh = new("DBH") { Bounds = new(0, 236, "in") };
    private static readonly Column Diameter = new("Diameter") { Bounds = Dbh.Bounds };
    private static readonly Column Height = new("Ht") { Bounds = new(0, 426, "ft") };
    private static readonly Column Crown = new("CrRatio") { Bounds = new(0, 100) };
    private static readonly Column ValueCode = new("TreeValue") { Bounds = Codes };
    private static readonly (Column Code, Column Severity)[] Damage =
        [.. "123".Select(n => (new Column($"Damage{n}") { Bounds = Codes }, new Column($"Severity{n}") { Bounds = Codes }))];

    private static readonly Column[] StandColumns =
    [
        StandId, StandCn, VariantCode, Location, Region, Forest, Age, SiteSpecies, SiteIndex, Keywords,
        BasalAreaFactor, InversePlotSize, BreakDbh, Plots, NonStockablePlots, Stockable,
    ];

    private static readonly Column[] TreeColumns =
        [StandId, StandCn, Plot, Count, History, SpeciesCode, Dbh, Diameter, Height, Crown, ValueCode, .. Damage.SelectMany(pair => new[] { pair.Code, pair.Severity })];

    private readonly Dictionary<StandDraft, (FvsDesign Design, List<FvsTree> Trees)> tallies = [];
    private readonly Dictionary<string, string> idsByCn = [];

    /// <summary>Reads the database and returns the name of the form; null if the sheets are not one.</summary>
    public static string? Read(Survey survey, IReadOnlyList<Sheet> sheets)
    {
        Sheet? Named(string key) => sheets.FirstOrDefault(sheet => Text.Key(sheet.Name) == key);
        var (stands, trees) = (Named("fvsstandinit"), Named("fvstreeinit"));
        if (stands is null && trees is null)
        {
            return null;
        }

        if (stands is null || trees is null)
        {
            throw new InputException(
                new Place(survey.Path),
                $"there is no {(stands is null ? "FVS_StandInit" : "FVS_TreeInit")} table in it.",
                "Give a SQLite database or a workbook that has both FVS_StandInit and FVS_TreeInit.");
        }

        var database = new FvsDatabase(survey);
        database.ReadStands(survey.Reader.Find(stands, StandColumns));
        database.ReadTrees(survey.Reader.Find(trees, TreeColumns));
        survey.Note(NoticeKind.Skipped, StandsTable.SlopeAndAreaNotice("FVS"));
        return "FVS input database";
    }

    /// <summary>The age at which an FVS variant takes a species' site index (its subroutines SICHG and HTCALC).</summary>
    private static int? BaseAge(string? variant, string? speciesCode) => (variant, (speciesCode is null ? Species.DouglasFir : Species.Find(speciesCode))?.FiaCode) switch
    {
        // The Westside Cascades variant uses Curtis and others (1974).
        ("WC", OrganonSpecies.DouglasFir) => 100,
        ("OC" or "OP" or "PN" or "CA" or "NC", OrganonSpecies.DouglasFir) => RecordedSiteIndex.OwnBaseAge,
        ("OP" or "PN" or "WC", OrganonSpecies.WesternHemlock) or ("OC" or "CA", OrganonSpecies.PonderosaPine) => RecordedSiteIndex.OwnBaseAge,
        _ => null,
    };

    private void ReadStands(Table table)
    {
        foreach (var row in table.Rows(StandId).Where(row => row.Require(StandId)))
        {
            string id = row.Text(StandId)!;
            if (row.Text(StandCn) is { } cn)
            {
                idsByCn[cn] = id;
            }

            bool isRepeat = survey.Stands.ContainsKey(id);
            if (survey.StandNamed(id, row.Place) is not { IsSelected: true } stand)
            {
                continue;
            }

            if (isRepeat)
            {
                row.Fault(StandId, $"this is a second row for stand {Cell.Quote(id)}.", "Keep one inventory of each stand, or give each its own Stand_ID in both tables.");
            }

            ReadSite(row, stand);
            var design = new FvsDesign(
                row.Number(BasalAreaFactor), row.Number(InversePlotSize), row.Number(BreakDbh), row.Whole(Plots), row.Whole(NonStockablePlots), row.Number(Stockable));
            tallies[stand] = (design, []);
        }
    }

    private void ReadSite(Row row, StandDraft stand)
    {
        string? code = row.Text(VariantCode)?.ToUpperInvariant();
        string[] codes = code?.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        var variants = codes.Select(VariantCodes.Named).Distinct().ToList();
        if (codes.Any(each => each is "BC" or "ON"))
        {
            row.Fault(VariantCode, $"the {code} variant keeps its data in metric units, and only US units are read from FVS.", "Export the trees as a table with units in its headings.");
        }
        else if (variants is [null])
        {
            survey.Note(NoticeKind.Doubtful, $"The stand is coded for FVS variant {Cell.Quote(code!)}, which is outside the region of Heartwood's growth model.", stand);
        }

        stand.Facts = new StandFacts { Variant = variants is [var only] ? only : null, AgeYears = row.Number(Age) is > 0 and < 999 and var age ? age : null };
        stand.Location = VariantCodes.OfForest(row.Whole(Location) is > 0 and var location ? location : (100 * row.Whole(Region)) + row.Whole(Forest));
        if (row.Number(SiteIndex) is > 0 and var feet)
        {
            string? species = row.Code(SiteSpecies);
            stand.RecordedSite = new RecordedSiteIndex(feet, species, codes.Select(each => BaseAge(each, species)).Distinct().ToList() is [var agreed] ? agreed : null);
        }

        if (row.Text(Keywords) is { } keywords)
        {
            bool altersTally = keywords.Contains("DESIGN", StringComparison.OrdinalIgnoreCase);
            survey.Note(
                altersTally ? NoticeKind.Doubtful : NoticeKind.Skipped,
                altersTally ? "FVSKeywords has a DESIGN keyword, which was not applied. Put the design in its own columns." : "The keywords in FVSKeywords were not applied.",
                altersTally ? stand : null);
        }
    }

    private void ReadTrees(Table table)
    {
        SortedSet<string> strangers = new(StringComparer.Ordinal);
        foreach (var row in table.Rows(table.Has(StandCn) ? StandCn : StandId, SpeciesCode, table.Has(Diameter) ? Diameter : Dbh))
        {
            string? id = row.Text(StandId) ?? (row.Text(StandCn) is { } cn ? idsByCn.GetValueOrDefault(cn, cn) : null);
            if (id is null)
            {
                row.Require(StandId);
            }
            else if (survey.Stands.GetValueOrDefault(id) is { } stand)
            {
                if (stand.IsSelected && TreeIn(row) is var tree && row.IsSound)
                {
                    tallies[stand].Trees.Add(tree);
                }
            }
            else
            {
                strangers.Add(id);
            }
        }

        if (strangers.Count > 0)
        {
            survey.Note(NoticeKind.Doubtful, $"Trees were left out because their stand has no row in FVS_StandInit: {Text.List(strangers.Select(Cell.Quote), most: 5)}.");
        }

        foreach (var (stand, (design, trees)) in tallies.Where(tally => tally.Value.Trees.Count > 0))
        {
            design.Expand(survey, stand, trees);
        }
    }

    private static FvsTree TreeIn(Row row) =>
        new(row.Place, row.Code(Plot), row.Number(Count), row.Whole(History), row.Code(SpeciesCode),
            row.Number(Dbh) is > 0 and var dbh ? dbh : row.Number(Diameter), row.Number(Height), row.Number(Crown))
        {
            ValueCode = row.Whole(ValueCode),
            Damage = [.. Damage.Select(pair => (row.Whole(pair.Code), row.Whole(pair.Severity)))],
        };
}
