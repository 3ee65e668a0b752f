using Heartwood.Formats.Carbon;
using Heartwood.Formats.Gis;
using Heartwood.Formats.Tables;
using Heartwood.Planning.Landscape;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Landscape;

/// <summary>Describes the analysis units that are on the map, and those that they become. A unit's row comes first, then its yields' own model, then the settings.</summary>
internal sealed class UnitTable(TableReader reader, MapReader maps, LandscapeOptions options)
{
    private const int MostUnits = 5000;

    private static readonly Column Name = new("analysis_unit", "unit", "au"), Species = new("species", "leading_species"), Curve = new("yield_curve", "curve", "yield");
    private static readonly Column Least = new("min_harvest_age", "minimum_harvest_age", "mha") { Bounds = LandscapeModel.AgeBounds, Lookalike = new("the setting min_harvest_age is used", "min", "minimum", "rotation") };
    private static readonly Column Delay = new("regeneration_delay", "regen_delay") { Bounds = LandscapeModel.DelayBounds, Lookalike = new("stands regrow at once", "delay", "lag") };
    private static readonly Column AfterHarvest = new("after_harvest", "regenerates_as") { Lookalike = new("each unit comes back as itself", "next", "managed", "transition") }, AfterFire = new("after_fire");
    private static readonly Column Factor = new("volume_factor") { Bounds = new(0.01, 3), Lookalike = new("yields are not adjusted", "oaf", "oaf1", "oaf2", "factor", "adjustment") };
    private static readonly Column Retained = Share("retained", "retention"), Uncounted = Share("uncounted"), Last = new("last_disturbance", "origin");
    private static readonly Column Fuel = new("fuel_type", "fuel", "fbp_fuel_type");
    private static readonly Column Ramp = new("ramp_age") { Bounds = LandscapeModel.AgeBounds with { Least = 1 } };

    private readonly Dictionary<string, UnitRow> rows = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> ramped = [];

    /// <summary>A column of fractions, or of percentages if its heading says so.</summary>
    public static Column Share(params string[] names) => new(names) { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction, Lookalike = new($"there is no {names[0]}", names) };

    /// <summary>Returns the units, and each cell's place among them.</summary>
    public (AnalysisUnit[] Units, int[] Cells) Read(Zoning named, int[] ages)
    {
        var yields = UnitYields.Read(reader, options);
        ReadRows();
        var (counts, youngest) = (new int[named.Names.Length], Array.ConvertAll(named.Names, _ => int.MaxValue));
        foreach (int cell in Enumerable.Range(0, ages.Length).Where(cell => named.Cells[cell] >= 0))
        {
            (counts[named.Cells[cell]], youngest[named.Cells[cell]]) = (counts[named.Cells[cell]] + 1, Math.Min(youngest[named.Cells[cell]], ages[cell]));
        }

        // The list grows as units name their successors.
        OrderedDictionary<string, (Place? Place, int OnMap)> wanted = new(StringComparer.OrdinalIgnoreCase);
        int Want(string name, Place? place, int onMap = -1) => wanted.TryAdd(name, (place, onMap), out int index) && wanted.Count > MostUnits
            ? throw new InputException(new Place(nameof(options.AnalysisUnit)), Text.Of($"there are more than {MostUnits:N0} analysis units."), "Name the layer that groups stands by how they grow.")
            : index;
        int[] numbers = [.. named.Names.Select((name, i) => counts[i] > 0 ? Want(name, null, i) : -1)];
        List<AnalysisUnit> units = [];
        for (int i = 0; i < wanted.Count; i++)
        {
            var (name, (from, onMap)) = wanted.GetAt(i);
            try
            {
                units.Add(Describe(name, onMap < 0 ? $"the unit {Cell.Quote(name)}" : $"the unit {Cell.Quote(name)}, on {maps.Area(counts[onMap])},", from, onMap < 0 ? null : youngest[onMap], yields, (next, place) => Want(next, place)));
            }
            catch (InputException error)
            {
                reader.Faults.Add(error);
            }
        }
        reader.Faults.ThrowIfAny();
        Remark([.. wanted.Keys]);
        return ([.. units], Array.ConvertAll(named.Cells, unit => unit < 0 ? -1 : numbers[unit]));
    }

    private static bool WasLogged(string word) => Text.Key(word) is "harvest" or "clearcut" or "logging" || (Text.Key(word) is "fire" or "wildfire" ? false
        : throw new InputException(new Place(null), $"{Cell.Quote(word)} is not a disturbance.", "Give fire or harvest."));

    private static bool Matches(string? key, string unit) => unit.Split(' ').Append(unit).Contains(key, StringComparer.OrdinalIgnoreCase);

    private void ReadRows()
    {
        Column[] columns = [Name, Species, Curve, Least, Delay, AfterHarvest, AfterFire, Factor, Retained, Uncounted, Last, Ramp, Fuel];
        foreach (var row in options.UnitTablePath is { } path ? reader.OpenTable(path, columns, "analysis_units").Rows(Name).Where(row => row.Require(Name)) : [])
        {
            bool isNeverCut = Text.Key(row.Written(Least)) == "never";
            var read = new UnitRow(row.Place, row.Text(Species), row.Code(Curve), isNeverCut ? null : row.Whole(Least), isNeverCut, row.Code(AfterHarvest), row.Code(AfterFire), row.Number(Factor) ?? 1, row.Whole(Ramp), new("", "", null!, row.Place)
            {
                RegenerationDelay = row.Whole(Delay) ?? 0,
                RetainedShare = row.Number(Retained) ?? 0,
                UncountedShare = row.Number(Uncounted) ?? 0,
                Origin = row.Word(Last, WasLogged) ? Cause.Harvest : Cause.Fire,
                Fuel = row.Word(Fuel, name => FuelNames.Parse(name) is null ? "Non-fuel" : name),
            });
            _ = rows.TryAdd(row.Code(Name)!, read) ? 0 : row.Fault(Name, Text.Of($"{Cell.Quote(row.Code(Name)!)} is on line {rows[row.Code(Name)!].Place.Line} too."), "Give each unit one row.");
        }
        reader.Faults.ThrowIfAny();
    }

    private AnalysisUnit Describe(string name, string subject, Place? from, int? youngest, UnitYields yields, Func<string, Place, int> numberOf)
    {
        var row = rows.GetValueOrDefault(name);
        if (row is null && rows.Count > 0 && !yields.HasRules)
        {
            throw new InputException(
                from ?? new(options.UnitTablePath), $"{subject} has no row in the table of units.", Text.Nearest(name, rows.Keys) is { } near ? $"Add one, or correct {Cell.Quote(near)} if that is it." : "Add one, or if it is not forest, name it in --non-forest.");
        }
        var own = yields.Find(row?.Curve ?? name) ?? throw new InputException(row?.Place ?? from ?? new(options.YieldsPath), $"{subject} has no yield curve{(row?.Curve is { } id ? $" {Cell.Quote(id)}" : "")}.", yields.Advice(row?.Curve ?? name));
        var place = row?.Place ?? own.Place;
        string species = row?.Species ?? (options.Species.FirstOrDefault(given => Matches(given.Key, name)) ?? options.Species.FirstOrDefault(given => given.Key is null))?.Name
            ?? throw new InputException(place, $"{subject} has no species.", "Give one in the table of units, or with --species [CODE=]NAME.");
        int? least = row?.IsNeverCut == true ? null : row?.MinHarvestAge ?? (yields.HasRules ? own.MinHarvestAge is { } age ? Math.Max(age, options.MinHarvestAgeYears ?? 0) : null
            : options.MinHarvestAgeYears ?? throw new InputException(place, $"{subject} has no least age for harvest.", $"Give {Least.Name} in the table of units, in years or as never, or add --min-harvest-age YEARS."));
        var curve = Ramped(own.Curve, row?.RampAge ?? youngest, name, own.Place);
        reader.Notices.AddRange(AgeSlips.OfHarvest(least, curve, name));
        return (row?.Rest ?? new("", "", null!, place)) with
        {
            Name = name,
            Species = species,
            Yield = new([.. curve.Ages], [.. curve.VolumesM3Ha.Select(volume => volume * (row?.Factor ?? 1))]),
            MinHarvestAge = least,
            AfterHarvest = numberOf(row?.AfterHarvest ?? (row?.Curve is null ? own.AfterHarvest : null) ?? name, place),
            AfterFire = numberOf(row?.AfterFire ?? name, place),
        };
    }

    /// <summary>The carbon engine grows every stand from nothing, so a constant yield rises in a line from age 0 (section 2.3.4 of Fall 2011).</summary>
    private YieldCurve Ramped(YieldCurve curve, int? age, string name, Place place)
    {
        bool isConstant = curve.VolumesM3Ha.Skip(1).All(volume => volume == curve.VolumesM3Ha[1]) && curve.VolumesM3Ha[1] > 0;
        if (curve.VolumesM3Ha[0] > 0)
        {
            curve = isConstant && age > 0 ? new([0, age.Value], [0, curve.VolumesM3Ha[1]])
                : throw new InputException(place, $"the yield of {Cell.Quote(name)} has a volume at age 0.", "Start it from nothing. For a constant yield, give one row, with the age from which it holds.");
        }
        ramped.AddRange(isConstant ? [Text.Of($"{Cell.Quote(name)} to {curve.VolumesM3Ha[1]:0.#} m³/ha at {curve.Ages[1]:0} years")] : []);
        return curve;
    }

    private void Remark(string[] used)
    {
        if (ramped.Count > 0)
        {
            reader.Notices.Add(new(NoticeKind.Assumed, $"Constant yields rise in a straight line from age 0: {Text.List(ramped, most: 5)}."));
        }
        if (rows.Keys.Except(used, StringComparer.OrdinalIgnoreCase).ToList() is { Count: > 0 } idle)
        {
            reader.Notices.Add(new(NoticeKind.Skipped, $"No land has or comes to the unit {Text.List(idle.Select(Cell.Quote), "or", most: 5)}."));
        }
        if (options.Species.GroupBy(given => given.Key, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(new Place("--species"), $"{Text.List(twice.Select(given => Cell.Quote(given.Name)))} are given for the same units.", "Keep one.");
        }
        if (options.Species.FirstOrDefault(given => given.Key is not null && !Array.Exists(used, unit => Matches(given.Key, unit))) is { } stray)
        {
            reader.Notices.Add(new(NoticeKind.Doubtful, $"A species is given for {Cell.Quote(stray.Key!)}, which is in no unit's name."));
        }
    }

    /// <summary>A row of the table. <c>Rest</c> has what needs nothing else to be settled.</summary>
    private sealed record UnitRow(Place Place, string? Species, string? Curve, int? MinHarvestAge, bool IsNeverCut, string? AfterHarvest, string? AfterFire, double Factor, int? RampAge, AnalysisUnit Rest);
}
