using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>A patch that was cut.</summary>
internal sealed record Block(int Year, int[] Cells, double AreaHa, double VolumeM3, bool IsFlown, bool IsBurnt);

/// <summary>A straight piece of new road, between the centres of two cells.</summary>
internal readonly record struct Road(int Year, int From, int To, double LengthKm);

/// <summary>Meets each management unit's cut with blocks, and builds the roads to them (section 2.4.1 of Fall 2011).</summary>
internal sealed class Harvester : IDisturbanceAgent
{
    /// <summary>A block that starts this near a road needs no more.</summary>
    private const double YardingM = 250;

    private readonly Forest forest;
    private readonly LandscapeScenario scenario;
    private readonly Access? access;
    private readonly HarvestQueue queue;
    private readonly RandomStream draws;
    private readonly double[] cuts, owed;

    /// <summary>The number of the block that last cut each cell, from 1.</summary>
    private readonly int[] blockOf;

    private readonly List<int> cells = [];
    private int blocks;

    /// <param name="forest">What it cuts.</param>
    /// <param name="scenario">How.</param>
    /// <param name="cuts">For each management unit.</param>
    /// <param name="access">Its own copy.</param>
    /// <param name="random">Gives the run's stream of a name.</param>
    /// <param name="years">How many will be run.</param>
    public Harvester(Forest forest, LandscapeScenario scenario, double[] cuts, Access? access, Func<string, RandomStream> random, int years)
    {
        (this.forest, this.scenario, this.cuts, this.access, draws) = (forest, scenario, cuts, access, random("blocks"));
        (queue, owed, blockOf, CutIn) = (new(forest, scenario, access, random("ties"), years), new double[cuts.Length], new int[forest.Model.Grid.Cells], new short[forest.Model.Grid.Cells]);
    }

    /// <summary>The year in which each cell was last cut; 0 if it has not been.</summary>
    public short[] CutIn { get; }

    /// <summary>For each management unit, in the year just run.</summary>
    public (double HarvestM3, double ShortfallM3)[] ByUnit { get; private set; } = [];

    /// <summary>Null if they are not kept.</summary>
    public List<Block>? Blocks { get; init; }

    public List<Road>? Roads { get; init; }

    /// <summary>A block is always finished, and what that takes beyond the cut comes off the next year's.</summary>
    public void Act(LandscapeYear year)
    {
        queue.StartYear();
        ByUnit = new (double, double)[cuts.Length];
        for (int unit = 0; unit < cuts.Length; unit++)
        {
            for (owed[unit] += cuts[unit]; owed[unit] > 1e-9 * cuts[unit] && queue.Next(unit) is >= 0 and int seed;)
            {
                double volume = Start(seed, year);
                (owed[unit], ByUnit[unit].HarvestM3) = (owed[unit] - volume, ByUnit[unit].HarvestM3 + volume);
            }
            (ByUnit[unit].ShortfallM3, owed[unit]) = owed[unit] > 1e-9 * cuts[unit] ? (owed[unit], 0.0) : (0.0, owed[unit]);
            (year.HarvestM3, year.ShortfallM3) = (year.HarvestM3 + ByUnit[unit].HarvestM3, year.ShortfallM3 + ByUnit[unit].ShortfallM3);
        }
    }

    /// <summary>The first year in which no block beside a cell bars it. The block that is being cut does not count.</summary>
    private int GreenIn(int cell)
    {
        int year = 0;
        for (int step = 0; step < Grid.Steps.Length && scenario.GreenUpYears > 0; step++)
        {
            if (forest.Model.Grid.Neighbour(cell, step) is >= 0 and int other && CutIn[other] > 0 && blockOf[other] != blocks + 1)
            {
                year = Math.Max(year, CutIn[other] + scenario.GreenUpYears);
            }
        }
        return year;
    }

    /// <summary>Cuts a block from a cell, or sends the cell to wait. Returns the volume that counts.</summary>
    private double Start(int seed, LandscapeYear year)
    {
        if (!queue.IsRipe(seed))
        {
            return 0;
        }
        if (forest.Cover.Refusing(2 * seed, forest.AreasHa[2 * seed]) is { } zone)
        {
            queue.WaitFor(seed, zone);
            return 0;
        }
        if (Math.Max(GreenIn(seed), forest.VolumeM3Ha(2 * seed) > 0 ? 0 : forest.Year + 1) is var later && later > forest.Year)
        {
            queue.WaitUntil(seed, later);
            return 0;
        }

        if (!HasRoom(seed) && queue.PutLast(seed))
        {
            return 0;
        }

        // Draws go by the cell and the year, so scenarios that start a block in one place draw alike.
        long draw = 2 * ((long)forest.Year * blockOf.Length + seed);
        var (cellHa, isBurnt, reach) = (forest.Model.Grid.CellHa, draws.Ahead(draw + 1) < scenario.SlashBurnShare, queue.ReachOf(seed));
        double size = Math.Min(Math.Max(Math.Round(double.Lerp(scenario.LeastBlockHa, scenario.MostBlockHa, draws.Ahead(draw)) / cellHa), Math.Ceiling(scenario.LeastBlockHa / cellHa - 1e-9)), Math.Floor(scenario.MostBlockHa / cellHa + 1e-9));
        var (area, volume) = Spread(seed, (int)size, isBurnt ? Cause.SlashBurn : Cause.Harvest);
        bool isFlown = access is not null && (reach == Reach.Flown || forest.Model.Helicopter?[seed] == true || !BuildRoad(seed, year));
        (year.HarvestHa, year.HelicopterHa, year.Blocks, blocks) = (year.HarvestHa + area, year.HelicopterHa + (isFlown ? area : 0), year.Blocks + 1, blocks + 1);
        Blocks?.Add(new(forest.Year, [.. cells], area, volume, isFlown, isBurnt));
        return volume;
    }

    [MethodImpl(Compile.Inline)]
    private bool CanJoin(int cell, int seed) => queue.IsRipe(cell) && forest.Model.Management.Cells[cell] == forest.Model.Management.Cells[seed]
        && forest.VolumeM3Ha(2 * cell) > 0 && GreenIn(cell) <= forest.Year && forest.Cover.Refusing(2 * cell, forest.AreasHa[2 * cell]) is null;

    /// <summary>Whether a cell's patch holds the least block. A patch of a hundred cells is taken to.</summary>
    [MethodImpl(Compile.Kernel)]
    private bool HasRoom(int seed)
    {
        double least = Math.Min(100, scenario.LeastBlockHa / forest.Model.Grid.CellHa - 1e-9);
        cells.Clear();
        cells.Add(seed);
        for (int i = 0; i < 4 * cells.Count && cells.Count < least; i++)
        {
            if (forest.Model.Grid.Neighbour(cells[i / 4], 2 * (i % 4)) is >= 0 and int cell && !cells.Contains(cell) && CanJoin(cell, seed))
            {
                cells.Add(cell);
            }
        }
        return cells.Count >= least;
    }

    /// <summary>Outward from the seed, through cells that share a side.</summary>
    [MethodImpl(Compile.Kernel)]
    private (double AreaHa, double VolumeM3) Spread(int seed, int size, Cause cause)
    {
        var (model, area, volume) = (forest.Model, 0.0, 0.0);
        void Cut(int cell)
        {
            double own = forest.AreasHa[2 * cell];
            (area, volume) = (area + own, volume + own * forest.VolumeM3Ha(2 * cell) * (1 - model.Units[forest.Units[2 * cell]].UncountedShare));
            (CutIn[cell], blockOf[cell]) = ((short)forest.Year, blocks + 1);
            forest.Replace(2 * cell, cause);
            forest.Cover.CountCut(cell, own);
            cells.Add(cell);
        }

        cells.Clear();
        Cut(seed);
        for (int i = 0; i < cells.Count && cells.Count < size; i++)
        {
            for (int side = 0; side < 4 && cells.Count < size; side++)
            {
                if (model.Grid.Neighbour(cells[i], 2 * ((side + seed) % 4)) is >= 0 and int cell && CanJoin(cell, seed))
                {
                    Cut(cell);
                }
            }
        }
        return (area, volume);
    }

    /// <summary>A road is straight. Returns false if it would cross water or reserved land, or break a constraint.</summary>
    private bool BuildRoad(int seed, LandscapeYear year)
    {
        var (grid, lengthM) = (forest.Model.Grid, Math.Sqrt(access!.SquareOf(seed)) * forest.Model.Grid.CellM);
        if (lengthM <= YardingM)
        {
            return true;
        }
        int[] line = access.LineTo(seed);
        double allHa = lengthM * scenario.RoadWidthM / Units.SquareMetresPerHectare;
        foreach (int cell in line.AsSpan(1))
        {
            if (forest.Model.Water?[cell] == true || (forest.Model.CellUnits[cell] >= 0 && (forest.Base.Statuses[2 * cell] != LandStatus.Harvestable || forest.Cover.Refusing(forest.MainPart(cell), allHa) is not null)))
            {
                return false;
            }
        }
        foreach (int cell in line.AsSpan(1))
        {
            if (forest.MainPart(cell) is var part && Math.Min(allHa / (line.Length - 1), forest.AreasHa[part] / 2) is > 0 and var taken && access.SquareOf(cell) > 0)
            {
                forest.Clear(part, taken);
                year.RoadHa += taken;
            }
        }
        access.Add(line.AsSpan(1), 1000 * Math.Max(scenario.GroundReachKm, scenario.HelicopterReachKm), queue.Moved);
        year.RoadKm += lengthM / 1000;
        Roads?.Add(new(forest.Year, line[0], seed, lengthM / 1000));
        return true;
    }
}
