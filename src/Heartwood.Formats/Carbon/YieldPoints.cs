using Heartwood.Formats.Tables;
using Heartwood.Science.Yield;

namespace Heartwood.Formats.Carbon;

/// <summary>Reads tables of volume by age.</summary>
internal static class YieldPoints
{
    public static Column Age { get; } = new("age", "age_years", "stand_age", "total_age") { Bounds = YieldCurve.AgeBounds };

    public static Column VolumePerHa { get; } = new("volume", "merchantable_volume", "merch_volume", "yield", "vol") { Bounds = YieldCurve.VolumeBounds, Unit = Unit.CubicMetrePerHectare, Example = "volume_m3_ha" };

    /// <summary>One stand's yield table.</summary>
    public static List<YieldPoint> Read(TableReader reader, string path) =>
    [
        .. from row in reader.OpenTable(path, [Age, VolumePerHa], "yield").Rows(Age, VolumePerHa)
           where row.Require(Age, VolumePerHa)
           select new YieldPoint(row.Number(Age) ?? 0, row.Number(VolumePerHa) ?? 0),
    ];
}
