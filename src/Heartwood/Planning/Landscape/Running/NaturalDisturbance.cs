using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>
/// Each cell of a zone has the same chance each year of being struck (section 2.5.4 of Fall 2011). The draws do not depend on the state
/// of the forest, so every scenario is struck in the same cells and years.
/// </summary>
/// <param name="zones">The cells of each, and its yearly rate.</param>
/// <param name="strike">Is told of the zone and the cell.</param>
/// <param name="random">Its own stream.</param>
internal sealed class NaturalDisturbance((int[] Cells, double Rate)[] zones, Action<int, int> strike, RandomStream random) : IDisturbanceAgent
{
    private const int OldYears = 250;

    public static Bounds OldShareBounds => Bounds.Share with { Least = 1e-6 };

    /// <summary>The yearly rate at which a share of the forest lives to be old growth.</summary>
    public static double RateOf(double naturalOldShare) => 1 - Math.Pow(naturalOldShare, 1.0 / OldYears);

    public void Act()
    {
        foreach (var (zone, (cells, rate)) in zones.Index())
        {
            // The gaps between cells that are struck are geometric, so the work goes by how many are.
            for (double i = -1; rate > 1e-15 && (i += 1 + Math.Floor(Math.Log(1 - random.Next()) / Math.Log(1 - rate))) < cells.Length;)
            {
                strike(zone, cells[(int)i]);
            }
        }
    }
}
