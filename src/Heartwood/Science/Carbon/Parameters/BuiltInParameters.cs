using System.Globalization;

namespace Heartwood.Science.Carbon;

/// <summary>
/// Reads the built-in tables. A species is listed for a unit only with the equations that the official database would choose for it,
/// so no fall-back can differ from that. The tables write a semicolon for a comma in a name.
/// </summary>
internal static class BuiltInParameters
{
    public static CarbonParameters Set { get; } = Load();

    private static CarbonParameters Load()
    {
        var rates = CoefficientRow.Load("cbm_rates").ToDictionary(row => row.Text("name"), row => row["value"]);
        var units = Array.ConvertAll(
            CoefficientRow.Load("cbm_spatial_units"),
            row => SpatialUnit.Of((int)row["id"], row.Text("admin_boundary"), row.Text("eco_boundary"), name => rates.TryGetValue(name, out double everywhere) ? everywhere : row[name]));
        var classes = LandClass.SetOf(Array.ConvertAll(CoefficientRow.Load("cbm_land_classes"), row => (row.Text("code"), (Func<string, double>)(name => row[name]))));
        var set = new CarbonParameters("the built-in parameters", units, classes) { IsBuiltIn = true };
        foreach (var unit in units)
        {
            set.AdminBoundaries.Add(unit.AdminBoundary, unit.AdminBoundary);
            set.EcoBoundaries.Add(unit.EcoBoundary, unit.EcoBoundary);
        }
        foreach (var species in CoefficientRow.Load("cbm_volume_to_biomass").GroupBy(row => row.Text("species")))
        {
            VolumeToBiomass? EquationsIn(int unit) => species.FirstOrDefault(row => row["spatial_unit"] == unit) is { } row ? new(name => row[name]) : null;
            set.Species.Add(species.Key, new(species.Key, species.First().Text("wood") == "softwood", EquationsIn));
        }
        foreach (var kind in CoefficientRow.Load("cbm_disturbances").GroupBy(row => row.Text("disturbance").Replace(';', ',')))
        {
            DisturbanceMatrix MatrixIn(int unit) => new(kind.Where(row => row.Text("spatial_units").Split(' ').Contains(Text.Of($"{unit}"))).SelectMany(Transfers));
            set.Disturbances.Add(kind.Key, new(kind.Key, MatrixIn) { LandType = kind.First()["land_type"] is >= 0 and var type ? (int)type : null });
        }
        return set;
    }

    /// <summary>A row has one source, and its sinks written like "Products:0.85 MediumSoil:0.15".</summary>
    private static IEnumerable<Transfer> Transfers(CoefficientRow row) => row.Text("sinks").Split(' ').Select(pair => pair.Split(':'))
        .Select(pair => new Transfer(Enum.Parse<Pool>(row.Text("source")), Enum.Parse<Pool>(pair[0]), double.Parse(pair[1], CultureInfo.InvariantCulture)));
}
