using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>
/// Each cell of an ecosystem has the same chance each year of starting again (section 2.5.4 of Fall 2011). The draws do not depend on
/// the state of the forest, so every scenario is struck in the same cells and years.
/// </summary>
/// <param name="forest">What it strikes.</param>
/// <param name="ecosystems">The cells of each, and its yearly rate.</param>
/// <param name="sparesHarvestable">Whether harvestable land is left out.</param>
/// <param name="random">Its own stream.</param>
internal sealed class NaturalDisturbance(Forest forest, (int[] Cells, double Rate)[] ecosystems, bool sparesHarvestable, RandomStream random) : IDisturbanceAgent
{
    private const int OldYears = 250;

    public static Bounds OldShareBounds => Bounds.Share with { Least = 1e-6 };

    /// <summary>The yearly rate at which a share of the forest lives to be old growth.</summary>
    public static double RateOf(double naturalOldShare) => 1 - Math.Pow(naturalOldShare, 1.0 / OldYears);

    public static double OldShareOf(double rate) => Math.Pow(1 - rate, OldYears);

    public void Act(LandscapeYear year)
    {
        foreach (var (cells, rate) in ecosystems)
        {
            // The gaps between cells that are struck are geometric, so the work goes by how many are.
            for (double i = -1; rate > 0 && (i += 1 + Math.Floor(Math.Log(1 - random.Next()) / Math.Log(1 - rate))) < cells.Length;)
            {
                for (int part = 2 * cells[(int)i]; part <= 2 * cells[(int)i] + 1; part++)
                {
                    if (forest.AreasHa[part] > 0 && !forest.IsFreshlyDisturbed(part) && !(sparesHarvestable && forest.Base.Statuses[part] == LandStatus.Harvestable))
                    {
                        year.BurnedHa += forest.AreasHa[part];
                        forest.Replace(part, Cause.Fire);
                    }
                }
            }
        }
    }
}
