using Heartwood.Formats.Tables;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Carbon;

/// <summary>Reads cbm_defaults.db, the official parameters of CBM-CFS3. Values are used as they are stored.</summary>
public static class ParameterDatabase
{
    private const int English = 1, Softwood = 1, Hardwood = 3;

    /// <exception cref="InputException">The file is not that database, or is of a version older than its types of land.</exception>
    public static CarbonParameters Read(string path)
    {
        var tables = DatabaseSheet.IsDatabase(InputFile.Start(path))
            ? new ParameterTables(path)
            : throw new InputException(new Place(path), "this is not a SQLite database.", "Give cbm_defaults.db. The Access database of desktop CBM-CFS3 is not read.");
        var (admins, ecos) = (Names(tables, "admin_boundary"), Names(tables, "eco_boundary"));
        var classes = LandClass.SetOf([.. tables["land_class"].Select(row => (row.Text("code"), (Func<string, double>)row.Number))]);
        var set = new CarbonParameters(Path.GetFileName(path), Units(tables, admins, ecos), classes);
        foreach (var (known, catalogue) in new[] { (admins, set.AdminBoundaries), (ecos, set.EcoBoundaries) })
        {
            foreach (var names in known)
            {
                catalogue.Add(names.First(), names.First(), names);
            }
        }
        AddSpecies(tables, set);
        AddDisturbances(tables, set);
        var soils = tables["afforestation_initial_pool"].ToLookup(row => (row.Id("afforestation_pre_type"), row.Id("spatial_unit")), row => (row.Pool("pool"), row.Number("value")));
        foreach (var names in Names(tables, "afforestation_pre_type"))
        {
            set.Soils.Add(names.First(), new(names.First(), unit => [.. soils[(names.Key, unit)]]), names);
        }
        return set;
    }

    /// <summary>Each thing's names, the English one first.</summary>
    private static ILookup<int, string> Names(ParameterTables tables, string kind) =>
        tables[$"{kind}_tr"].OrderBy(row => row.Id("locale") != English).ToLookup(row => row.Id(kind), row => row.Text("name"));

    private static List<SpatialUnit> Units(ParameterTables tables, ILookup<int, string> admins, ILookup<int, string> ecos)
    {
        Dictionary<string, double> shared = new() { [RateNames.SlowMixing] = tables.Only("slow_mixing_rate").Number("rate"), ["carbon_fraction"] = tables.Only("biomass_to_carbon_rate").Number("rate") };
        foreach (var row in tables["decay_parameter"])
        {
            foreach (string figure in row.Columns)
            {
                shared[RateNames.OfDecay(tables.Linked(row, "dom_pool").Pool("pool"), figure)] = row.Number(figure);
            }
        }
        return tables["spatial_unit"].ConvertAll(unit =>
        {
            ParameterRow[] rows =
            [
                unit, tables.Linked(unit, "spinup_parameter"), tables.Linked(unit, "root_parameter"),
                tables.Linked(tables.Linked(unit, "eco_boundary"), "turnover_parameter"), tables.Linked(tables.Linked(unit, "admin_boundary"), "stump_parameter"),
            ];
            double Stored(string name) => shared.TryGetValue(name, out double value) ? value : (Array.Find(rows, row => row.Columns.Contains(name)) ?? unit).Number(name);
            double Figure(string name) => Stored(name) is var value && (!RateNames.All.TryGetValue(name, out var bounds) || bounds.Contains(value))
                ? value
                : throw new InputException(unit.Place, Text.Of($"this unit's {name} is {value}."), $"Give a value {bounds}.");
            return SpatialUnit.Of((int)unit.Number("id"), admins[unit.Id("admin_boundary")].FirstOrDefault(""), ecos[unit.Id("eco_boundary")].FirstOrDefault(""), Figure);
        });
    }

    private static void AddSpecies(ParameterTables tables, CarbonParameters set)
    {
        Dictionary<(int Unit, int Id), ParameterRow> Level(string kind) => tables[$"vol_to_bio_{kind}"].DistinctBy(row => (row.Id("spatial_unit"), row.Id(kind))).ToDictionary(row => (row.Id("spatial_unit"), row.Id(kind)));
        var (bySpecies, byGenus, byType, names) = (Level("species"), Level("genus"), Level("forest_type"), Names(tables, "species"));
        var factors = tables.ById("vol_to_bio_factor");
        foreach (var species in tables["species"].Where(species => names.Contains((int)species.Number("id"))))
        {
            int id = (int)species.Number("id");
            VolumeToBiomass? EquationsIn(int unit) =>
                (bySpecies.GetValueOrDefault((unit, id)) ?? byGenus.GetValueOrDefault((unit, species.Id("genus"))) ?? byType.GetValueOrDefault((unit, species.Id("forest_type")))) is { } link
                && factors.TryGetValue(link.Id("vol_to_bio_factor"), out var factor) ? new(factor.Number) : null;
            set.Species.Add(names[id].First(), new(names[id].First(), species.Id("forest_type") == Softwood, EquationsIn), names[id]);
        }
    }

    private static void AddDisturbances(ParameterTables tables, CarbonParameters set)
    {
        var transfers = tables["disturbance_matrix_value"].ToLookup(row => row.Id("disturbance_matrix"));
        var uses = tables["disturbance_matrix_association"].ToLookup(row => row.Id("disturbance_type"));
        var factors = tables["growth_multiplier_value"].ToLookup(row => tables.Linked(row, "growth_multiplier_series").Id("disturbance_type"));
        var names = Names(tables, "disturbance_type");
        foreach (var type in tables["disturbance_type"].Where(type => names.Contains((int)type.Number("id"))))
        {
            int id = (int)type.Number("id");
            DisturbanceMatrix? MatrixIn(int unit) => uses[id].FirstOrDefault(use => use.Id("spatial_unit") == unit) is { } use
                ? new(transfers[use.Id("disturbance_matrix")].Select(row => new Transfer(row.Pool("source_pool"), row.Pool("sink_pool"), row.Number("proportion"))))
                : null;
            double Factor(int wood, int year) => factors[id].FirstOrDefault(row => row.Id("forest_type") == wood && row.Number("time_step") == year)?.Number("value") ?? 1;
            int years = (int)Math.Clamp(factors[id].Select(row => row.Number("time_step")).DefaultIfEmpty().Max(), 0, 1000);
            var disturbance = new Disturbance(names[id].First(), MatrixIn)
            {
                LandType = type.Has("land_type_id") ? type.Id("land_type") : null,
                GrowthFactors = [.. Enumerable.Range(1, years).Select(year => (Factor(Softwood, year), Factor(Hardwood, year)))],
            };
            set.Disturbances.Add(disturbance.Name, disturbance, names[id]);
        }
    }
}
