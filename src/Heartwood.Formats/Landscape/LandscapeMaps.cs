using Heartwood.Formats.Gis;
using Heartwood.Formats.Results;
using Heartwood.Planning.Landscape;
using NetTopologySuite.Geometries;

namespace Heartwood.Formats.Landscape;

/// <summary>The maps of one scenario. All but that of burn probability are of its first replicate.</summary>
internal static class LandscapeMaps
{
    private const string HarvestName = "maps/harvest_year.tif", StatusName = "maps/status.tif", BurnName = "maps/burn_probability.tif", RoadsName = "maps/roads.gpkg", BlocksName = "maps/blocks.gpkg";

    private static readonly string[] Kinds = ["age", "carbon", "carbon_difference"];

    public static IEnumerable<string> Names(LandscapeProblem problem, bool isCompared) =>
    [
        HarvestName, StatusName, BurnName, RoadsName, BlocksName,
        .. from year in Enumerable.Range(0, problem.Years + 1) where problem.IsMapped(year) from kind in Kinds.Take(isCompared ? 3 : 2) select NameOf(kind, year),
    ];

    public static IEnumerable<ResultFile> Of(LandscapeResult result, LandscapeOutcome outcome, Crs? crs)
    {
        var (model, grid, first) = (result.Model, result.Model.Grid, outcome.First);
        ResultFile Map(string name, Func<int, float> valueAt) => GeoTiffWriter.Of(name, grid, crs, cell => model.CellUnits[cell] < 0 ? float.NaN : valueAt(cell), model.IsMadeUp);
        Coordinate Centre(int cell) => grid.CentreOf(cell) is var (x, y) ? new(x, y) : null!;

        foreach (var (own, baseline) in first.Maps.Zip(result.Outcomes[0].First.Maps))
        {
            yield return Map(NameOf("age", own.Year), cell => own.Ages[cell]);
            yield return Map(NameOf("carbon", own.Year), cell => own.CarbonTCHa[cell]);
            if (!ReferenceEquals(outcome, result.Outcomes[0]))
            {
                yield return Map(NameOf("carbon_difference", own.Year), cell => own.CarbonTCHa[cell] - baseline.CarbonTCHa[cell]);
            }
        }
        yield return Map(HarvestName, cell => first.CutIn[cell]);
        yield return Map(StatusName, cell => (int)outcome.Base.StatusOf(cell) + 1);
        if (model.Fire is not null)
        {
            yield return GeoTiffWriter.Of(BurnName, grid, crs, cell => model.IsMapped[cell] ? outcome.BurnChances[cell] : float.NaN, model.IsMadeUp);
        }
        yield return GeoPackage.Of(RoadsName, crs, "LINESTRING", ["year INTEGER", "length_km REAL"], first.Roads.Select(road => ((Geometry)new LineString([Centre(road.From), Centre(road.To)]), new object[] { road.Year, road.LengthKm })));
        yield return GeoPackage.Of(
            BlocksName, crs, "POLYGON", ["year INTEGER", "area_ha REAL", "volume_m3 REAL", "helicopter BOOLEAN", "slash_burnt BOOLEAN"],
            first.Blocks.Select(block => ((Geometry)Rasteriser.Outline(grid, block.Cells), new object[] { block.Year, block.AreaHa, block.VolumeM3, block.IsFlown, block.IsBurnt })));
    }

    private static string NameOf(string kind, int year) => Text.Of($"maps/{kind}_{year}.tif");
}
