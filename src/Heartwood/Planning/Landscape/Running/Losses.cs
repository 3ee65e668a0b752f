using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>The one route by which fire and insects kill stands. As an agent, it salvages some of what they killed the year before.</summary>
/// <param name="forest">What they strike.</param>
/// <param name="harvester">Is credited with the salvage, of which no more is planned than a year's cut.</param>
/// <param name="salvageShare">The chance that a dead stand is salvaged, if it could have been cut.</param>
/// <param name="draws">Its own stream.</param>
internal sealed class Losses(Forest forest, Harvester harvester, double salvageShare, RandomStream draws) : IDisturbanceAgent
{
    /// <summary>The shares of stems that the engine's own matrices send to mills. Salvage counts toward a cut by its ratio to the first.</summary>
    private const double GreenYield = 0.85, BurntYield = 0.55, InsectYield = 0.72;

    private readonly List<(int Cell, Cause Cause, double VolumeM3Ha)> planned = [];
    private readonly double[] promised = new double[forest.Model.ManagementUnits.Count];

    /// <summary>How often each cell has burnt; null if that is not kept.</summary>
    public ushort[]? Burns { get; init; }

    /// <summary>Kills a cell's forest, but for any that has been disturbed this year. Returns its area.</summary>
    /// <param name="cell">It may have no forest.</param>
    /// <param name="cause">Fire or insects.</param>
    /// <param name="takes">Which of its parts die; null for both.</param>
    [MethodImpl(Compile.Kernel)]
    public double Kill(int cell, Cause cause, Func<int, bool>? takes = null)
    {
        double killed = 0;
        for (int part = 2 * cell; part <= 2 * cell + 1; part++)
        {
            if (forest.AreasHa[part] > 0 && !forest.IsFreshlyDisturbed(part) && takes?.Invoke(part) != false)
            {
                killed += forest.AreasHa[part];
                forest.Now.KilledM3 += forest.Base.Statuses[part] == LandStatus.Harvestable ? forest.AreasHa[part] * forest.VolumeM3Ha(part) : 0;
                forest.Replace(part, salvageShare > 0 && part % 2 == 0 ? Plan(cell, cause) : cause);
            }
        }
        if (cause == Cause.Insects)
        {
            forest.Now.InsectHa += killed;
            return killed;
        }
        forest.Now.BurnedHa += killed;
        Burns?[cell] += (ushort)(killed > 0 || forest.Model.CellUnits[cell] < 0 ? 1 : 0);
        return killed;
    }

    public void Act()
    {
        planned.ForEach(stand => harvester.Salvage(stand.Cell, stand.Cause, stand.VolumeM3Ha));
        planned.Clear();
        Array.Clear(promised);
    }

    /// <summary>Returns what to call the death of a cell's harvestable part.</summary>
    private Cause Plan(int cell, Cause cause)
    {
        int unit = forest.Model.Management.Cells[cell];
        if (!forest.IsRipe(cell) || promised[unit] >= harvester.CutOf(unit) || draws.Ahead((long)forest.Year * forest.Model.Grid.Cells + cell) >= salvageShare)
        {
            return cause;
        }
        double volume = forest.VolumeM3Ha(2 * cell) * (1 - forest.Model.Units[forest.Units[2 * cell]].UncountedShare) * (cause == Cause.Fire ? BurntYield : InsectYield) / GreenYield;
        promised[unit] += harvester.Counted(forest.AreasHa[2 * cell], forest.AreasHa[2 * cell] * volume);
        planned.Add((cell, cause == Cause.Fire ? Cause.FireSalvage : Cause.InsectSalvage, volume));
        return cause == Cause.Fire ? Cause.FireBeforeSalvage : Cause.InsectsBeforeSalvage;
    }
}
