using Heartwood.Formats.Gis;
using Heartwood.Formats.Studies;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;

namespace Heartwood.Formats.Landscape;

/// <summary>Reads the tables of netdowns, cover constraints and insect outbreaks. A layer's path in one starts from the table's own folder.</summary>
internal sealed class RuleTables(TableReader reader, MapReader maps)
{
    private const int MostZones = 20_000;

    private static readonly Column Name = new("name", "netdown", "constraint"), Layer = new("layer", "map") { Lookalike = new("each row applies everywhere", "zone", "zones", "where", "file", "field") };
    private static readonly Column Scenario = new("scenario", "scenarios") { Lookalike = new("each row applies in every scenario", "case", "run", "alternative") };
    private static readonly Column Share = UnitTable.Share("share", "limit", "target"), Protected = new("protected") { Lookalike = new("no land is a protected area", "park", "protect", "reserve") };
    private static readonly Column Kind = new("kind", "rule", "type"), Age = new("age") { Bounds = LandscapeModel.AgeBounds with { Least = 1 } };

    private static readonly Column Rate = UnitTable.Share("share", "rate"), Host = new("species", "host") { Lookalike = new("all species are attacked", "hosts", "tree") };
    private static readonly Column First = new("first_year", "year") { Bounds = LandscapeProblem.YearBounds with { Most = 1799, Unit = "(years from the start)" } }, Last = new("last_year") { Bounds = First.Bounds };
    private static readonly Column Least = new("min_age") { Bounds = LandscapeModel.AgeBounds, Lookalike = new("stands of any age are attacked", "age") };

    /// <summary>The scenarios that a row names; none for all.</summary>
    private static string[] ScenariosOf(Row row) => row.Code(Scenario)?.Split([' ', '|', ','], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>What a row's layers give, which are joined by &amp;. Null if it names none, or if they cannot be read, which is a fault.</summary>
    private static T? FromLayers<T>(Row row, Column column, Func<List<MapLayer>, T> read)
        where T : class
    {
        try
        {
            return row.Text(column) is not { } text ? null : read(
                [.. text.Split(" & ").Select(part => MapLayer.Syntax.Read(new GivenValue(column.Name, [part], row.PlaceOf(column), [Path.GetDirectoryName(Path.GetFullPath(row.Place.Source!))!])))]);
        }
        catch (InputException error)
        {
            row.Fault(column, $"{error.Faults[0].Place}: {error.Faults[0].Problem}", error.Faults[0].Fix);
            return null;
        }
    }

    public List<Netdown> Netdowns(string path)
    {
        List<Netdown> netdowns = [];
        foreach (var row in reader.OpenTable(path, [Name, Layer, Share, Protected, Scenario], "netdowns").WarningIfEmpty("no land is taken out").Rows(Name).Where(row => row.Require(Name)))
        {
            bool[]? cells = FromLayers(row, Layer, Common);
            _ = row.Text(Layer) is null && row.Text(Share) is null ? row.Fault(Layer, "the row would take all the land.", "Give a layer, a share or both.") : 0;
            netdowns.Add(new(row.Code(Name)!, cells, row.Number(Share) ?? 1, row.Word(Protected, Words.Truth), ScenariosOf(row), row.Place));
            if (cells?.Where((isIn, cell) => isIn && maps.IsMapped[cell]).Any() == false)
            {
                reader.Notices.Add(new(NoticeKind.Doubtful, $"The netdown {Cell.Quote(row.Code(Name)!)} covers no cell of the study."));
            }
        }
        return netdowns;
    }

    public List<CoverRule> Constraints(string path)
    {
        List<CoverRule> rules = [];
        Dictionary<string, Zoning?> known = [];
        foreach (var row in reader.OpenTable(path, [Name, Layer, Kind, Age, Share, Scenario], "constraints").WarningIfEmpty("the harvest has no constraints").Rows(Name, Kind).Where(row => row.Require(Name, Kind)))
        {
            var kind = row.Word(Kind, Words.Of<CoverKind>("a kind of constraint", value => Text.Word(value)));
            _ = !row.IsSound || kind == CoverKind.NoHarvest || row.Require(Age, Share);
            _ = kind == CoverKind.NoHarvest && row.Text(Share) is not null ? row.Fault(Share, "a ban has no share.", "Leave it empty, or for a share of the land, use a netdown.") : 0;
            var zones = known.TryGetValue(row.Written(Layer), out var read) ? read
                : known[row.Written(Layer)] = row.Text(Layer) is null ? new(new int[maps.Grid.Cells], ["everywhere"]) : FromLayers(row, Layer, ZonesOf);
            var (age, share) = (row.Whole(Age) ?? 0, row.Number(Share) ?? 0);
            rules.AddRange(zones is null ? [] : [new(row.Code(Name)!, kind, zones, age, Array.ConvertAll(zones.Names, _ => share), ScenariosOf(row), row.Place)]);
        }
        return rules;
    }

    /// <summary>With no last year, a layer with a first year is for that year alone, and any other row runs to the end.</summary>
    public List<Outbreak> Outbreaks(string path, AnalysisUnit[] units, Func<int, bool> isForest)
    {
        var (outbreaks, seen) = (new List<Outbreak>(), new HashSet<string>());
        Column[] columns = [Name, Layer, Rate, First, Last, Least, Host, Scenario];
        foreach (var row in reader.OpenTable(path, columns, "insects").WarningIfEmpty("there are no insects").Rows(Name).Where(row => row.Require(Name)))
        {
            var (cells, first, species) = (FromLayers(row, Layer, Common), row.Whole(First), row.Text(Host)?.Split('|', StringSplitOptions.TrimEntries));
            var years = (First: first ?? 1, Last: row.Whole(Last) ?? (row.Text(Layer) is null ? null : first) ?? int.MaxValue);
            _ = seen.Add(string.Join('\n', columns.Select(row.Written))) ? 0 : row.Fault(Name, "the row is repeated, and would kill twice.", "Keep one.");
            _ = years.Last < years.First ? row.Fault(Last, "it is before the first year.", "Swap them.") : 0;
            _ = row.Text(Rate) is null && (cells is null || years.Last > years.First) && row.IsSound ? row.Fault(Rate, "the row has no share.", "Give the share killed in each year. Only a layer for one year can do without.") : 0;
            _ = species?.FirstOrDefault(host => !Array.Exists(units, unit => Text.Key(unit.Species) == Text.Key(host))) is { } absent
                ? row.Fault(Host, $"no analysis unit is of {Cell.Quote(absent)}.", $"Give {Text.List(units.Select(unit => Cell.Quote(unit.Species)).Distinct(), "or", most: 10)}. Part several with |.") : 0;
            outbreaks.Add(new(
                [.. Enumerable.Range(0, maps.Grid.Cells).Where(cell => isForest(cell) && cells?[cell] != false)], row.Number(Rate) ?? 1, years, row.Whole(Least) ?? 0,
                Array.ConvertAll(units, unit => species?.Any(host => Text.Key(host) == Text.Key(unit.Species)) != false), ScenariosOf(row), row.Place));
        }
        return outbreaks;
    }

    private bool[] Common(List<MapLayer> layers) => layers.Select(maps.Mask).Aggregate((one, other) => [.. one.Zip(other, (a, b) => a && b)]);

    /// <summary>In a layer of only 0 and 1, or no and yes, the first is no zone. A rule always has one zone, so that it stays in the reports.</summary>
    private Zoning ZonesOf(List<MapLayer> layers)
    {
        MapLayer Narrowed(MapLayer layer) => !MapReader.IsSelection(layer) && maps.Zones(layer).Names is [var no, var yes] && MapReader.IsNegative(no) && Words.TruthOf(yes) == true ? layer with { Values = [yes] } : layer;
        var zones = maps.Zones(layers.ConvertAll(Narrowed));
        if (Array.Find(zones.Names, MapReader.IsNegative) is { } zero && layers is [{ Values.Count: 0 } only])
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"In {only}, {Cell.Quote(zero)} is a zone like the others. If it stands for none, name the zones, as in {only}={string.Join('|', zones.Names.Where(name => name != zero).Take(2))}."));
        }
        return zones.Names.Length > MostZones ? throw new InputException(new Place(layers[0].ToString()), Text.Of($"it has more than {MostZones:N0} zones."), "Name a layer of zones, and not of measurements.")
            : zones.Names.Length == 0 ? zones with { Names = ["(none)"] } : zones;
    }
}
