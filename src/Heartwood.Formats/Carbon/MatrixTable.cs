using Heartwood.Formats.Tables;
using Heartwood.Science.Carbon;

namespace Heartwood.Formats.Carbon;

/// <summary>Reads a study's own rows of disturbance matrices.</summary>
internal static class MatrixTable
{
    private static readonly Column Disturbance = new("disturbance", "disturbance_type"), Source = new("source", "source_pool", "from"), Sink = new("sink", "sink_pool", "to");
    private static readonly Column Proportion = new("proportion", "share") { Bounds = Bounds.Share, Unit = Unit.Fraction, DefaultUnit = Unit.Fraction };
    private static readonly Column Where = new("spatial_unit", "spatial_unit_id", "spu") { Bounds = new(0, 1e6), Lookalike = new("its rows apply everywhere", "unit", "region") };
    private static readonly Func<string, Pool> PoolOf = Words.Of<Pool>("a pool", pool => pool.ToString());

    public static List<MatrixOverride> Read(TableReader reader, string path)
    {
        List<MatrixOverride> cells = [];
        foreach (var row in reader.OpenTable(path, [Disturbance, Source, Sink, Proportion, Where], "matrices").WarningIfEmpty("no matrix is changed").Rows(Disturbance, Source, Sink, Proportion))
        {
            if (row.Require(Disturbance, Source, Sink, Proportion)
                && new MatrixOverride(row.Code(Disturbance)!, row.Word(Source, PoolOf), row.Word(Sink, PoolOf), row.Number(Proportion) ?? 0) { SpatialUnit = row.Whole(Where), Place = row.Place } is var cell && row.IsSound)
            {
                cells.Add(cell);
            }
        }
        return cells.Count > 0 || reader.Faults.Count > 0 ? cells : throw new InputException(new Place(path), "the table has no rows.", "Add some, or leave the setting out.");
    }
}
