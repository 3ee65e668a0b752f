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
    private readonly HarvestQueue? queue;
    private readonly RandomStream draws;
    private readonly double[] cuts, owed;
    private readonly int years;

    /// <summary>The number of the block that last cut each cell, from 1.</summary>
    private readonly int[] blockOf;

    private readonly List<int> cells = [];
    private UnitHarvest[] taken;
    private int blocks;

    /// <param name="forest">What it cuts.</param>
    /// <param name="scenario">How.</param>
    /// <param name="cuts">For each management unit, in what <see cref="Counted"/> gives.</param>
    /// <param name="start">The roads at the start.</param>
    /// <param name="random">Gives the run's stream of a name.</param>
    /// <param name="years">How many will be run.</param>
    public Harvester(Forest forest, LandscapeScenario scenario, double[] cuts, Access? start, Func<string, RandomStream> random, int years)
    {
        bool isIdle = Array.TrueForAll(cuts, cut => cut == 0);
        (this.forest, this.scenario, this.cuts, this.years, access, draws) = (forest, scenario, cuts, years, isIdle ? null : start?.Copy(), random("blocks"));
        (owed, ByUnit, taken, blockOf, CutIn) = (new double[cuts.Length], [], new UnitHarvest[cuts.Length], new int[forest.Model.Grid.Cells], new short[forest.Model.Grid.Cells]);
        queue = isIdle ? null : new(forest, scenario, access, random("ties"), years);
    }

    /// <summary>The year in which each cell was last cut; 0 if it has not been.</summary>
    public short[] CutIn { get; }

    /// <summary>For each management unit, in the year just run.</summary>
    public UnitHarvest[] ByUnit { get; private set; }

    /// <summary>Null if they are not kept.</summary>
    public List<Block>? Blocks { get; init; }

    public List<Road>? Roads { get; init; }

    /// <summary>If not null, harvest emulates fire: it goes by area, and a block aims for the size of one of these.</summary>
    public double[]? FireSizesHa { get; init; }

    public double CutOf(int unit) => cuts[unit];

    /// <summary>What a harvest counts for toward a cut.</summary>
    public double Counted(double areaHa, double volumeM3) => FireSizesHa is null ? volumeM3 : areaHa;

    /// <summary>Logs a dead stand, before the year's blocks. It needs no road, and no constraint holds it back.</summary>
    public void Salvage(int cell, Cause cause, double volumeM3Ha)
    {
        double area = forest.AreasHa[2 * cell];
        Book(cell, area, area * volumeM3Ha);
        (forest.Now.SalvageM3, CutIn[cell]) = (forest.Now.SalvageM3 + area * volumeM3Ha, (short)forest.Year);
        forest.Replace(2 * cell, cause);
    }

    /// <summary>A block is always finished, and what that takes beyond the cut comes off the next year's.</summary>
    public void Act()
    {
        queue?.StartYear();
        for (int unit = 0; unit < cuts.Length; unit++)
        {
            for (owed[unit] += cuts[unit]; owed[unit] > 1e-9 * cuts[unit] && queue!.Next(unit) is >= 0 and int seed;)
            {
                Start(seed, queue);
            }
            (taken[unit].Shortfall, owed[unit]) = owed[unit] > 1e-9 * cuts[unit] ? (owed[unit], 0.0) : (0.0, owed[unit]);
            forest.Now.ShortfallM3 += FireSizesHa is null ? taken[unit].Shortfall : 0;
            forest.Now.ShortfallHa += FireSizesHa is null ? 0 : taken[unit].Shortfall;
        }
        (ByUnit, taken) = (taken, new UnitHarvest[cuts.Length]);
    }

    private void Book(int cell, double areaHa, double volumeM3)
    {
        int unit = forest.Model.Management.Cells[cell];
        (owed[unit], taken[unit].HarvestM3) = (owed[unit] - Counted(areaHa, volumeM3), taken[unit].HarvestM3 + volumeM3);
        (forest.Now.HarvestHa, forest.Now.HarvestM3) = (forest.Now.HarvestHa + areaHa, forest.Now.HarvestM3 + volumeM3);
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

    /// <summary>Cuts a block from a cell, or sends the cell to wait.</summary>
    private void Start(int seed, HarvestQueue seeds)
    {
        if (!forest.IsRipe(seed))
        {
            return;
        }
        if (forest.Cover.Refusing(2 * seed, forest.AreasHa[2 * seed]) is { } zone)
        {
            seeds.WaitFor(seed, zone);
            return;
        }
        if (Math.Max(GreenIn(seed), forest.VolumeM3Ha(2 * seed) > 0 ? 0 : forest.Year + 1) is var later && later > forest.Year)
        {
            seeds.WaitUntil(seed, later);
            return;
        }

        if (!HasRoom(seed) && seeds.PutLast(seed))
        {
            return;
        }

        // Draws go by the cell and the year, so scenarios that start a block in one place draw alike.
        long draw = 2 * ((long)forest.Year * blockOf.Length + seed);
        var (isBurnt, reach) = (draws.Ahead(draw + 1) < scenario.SlashBurnShare, seeds.ReachOf(seed));
        var (area, volume) = Spread(seed, CellsFor(draws.Ahead(draw), forest.Model.Management.Cells[seed]), isBurnt ? Cause.SlashBurn : Cause.Harvest);
        bool isFlown = access is not null && (reach == Reach.Flown || forest.Model.Helicopter?[seed] == true || !BuildRoad(seed));
        (forest.Now.HelicopterHa, forest.Now.Blocks, blocks) = (forest.Now.HelicopterHa + (isFlown ? area : 0), forest.Now.Blocks + 1, blocks + 1);
        Book(seed, area, volume);
        Blocks?.Add(new(forest.Year, [.. cells], area, volume, isFlown, isBurnt));
    }

    /// <summary>The size that a block aims for. One that emulates a fire takes no more than the rest of the run can make up for.</summary>
    private int CellsFor(double draw, int unit)
    {
        var (least, most, cellHa) = (scenario.LeastBlockHa, scenario.MostBlockHa, forest.Model.Grid.CellHa);
        return (int)(FireSizesHa is { } sizes ? Math.Round(Math.Min(sizes[(int)(draw * sizes.Length)], owed[unit] + cuts[unit] * (years - forest.Year)) / cellHa)
            : Math.Min(Math.Max(Math.Round(double.Lerp(least, most, draw) / cellHa), Math.Ceiling(least / cellHa - 1e-9)), Math.Floor(most / cellHa + 1e-9)));
    }

    [MethodImpl(Compile.Inline)]
    private bool CanJoin(int cell, int seed) => forest.IsRipe(cell) && forest.Model.Management.Cells[cell] == forest.Model.Management.Cells[seed]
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
    private bool BuildRoad(int seed)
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
            if (forest.MainPart(cell) is var part && Math.Min(allHa / (line.Length - 1), forest.AreasHa[part] / 2) is > 0 and var cleared && access.SquareOf(cell) > 0)
            {
                forest.Clear(part, cleared);
                forest.Now.RoadHa += cleared;
            }
        }
        access.Add(line.AsSpan(1), 1000 * Math.Max(scenario.GroundReachKm, scenario.HelicopterReachKm), queue!.Moved);
        forest.Now.RoadKm += lengthM / 1000;
        Roads?.Add(new(forest.Year, line[0], seed, lengthM / 1000));
        return true;
    }
}
