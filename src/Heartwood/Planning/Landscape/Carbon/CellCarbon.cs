using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>The carbon of every cell. Each part of a cell, and each piece of road, is a member of one of the engine's cohorts.</summary>
internal sealed class CellCarbon
{
    public const int Statuses = (int)LandStatus.Road + 1;

    private readonly Forest forest;
    private readonly LandscapeTerms terms;
    private readonly Cohorts cohorts;
    private readonly int[] cohortOf;
    private readonly List<(int Cell, int Cohort, double AreaHa)> roads = [];

    /// <summary>CBM-CFS3 disturbs land once in a year, and cannot clear it while it waits to regenerate. So a road through a new block is cleared later.</summary>
    private readonly Dictionary<int, double> postponed = [];

    [MethodImpl(Compile.Kernel)]
    public CellCarbon(Forest forest, LandscapeTerms terms, int threads, CancellationToken cancellation)
    {
        (this.forest, this.terms, cohorts, cohortOf) = (forest, terms, terms.Site.NewCohorts(threads, cancellation), new int[forest.AreasHa.Length]);
        var (spinup, alike) = (new Spinup(cohorts), new Dictionary<(int Group, int Unit, int Age), int>());
        for (int part = 0; part < cohortOf.Length; part++)
        {
            if (forest.AreasHa[part] > 0)
            {
                var (group, unit, age) = (GroupOf(part, forest.Base.Statuses[part]), forest.Units[part], forest.Model.Ages[part / 2]);
                ref int cohort = ref CollectionsMarshal.GetValueRefOrAddDefault(alike, (group, unit, age), out bool exists);
                if (!exists)
                {
                    cohort = cohorts.Add(terms.Site.Unit, group, terms.Site.Forest(terms.Curves[unit], age, terms.Disturbances[(int)forest.Model.Units[unit].Origin]));
                    spinup.Add(cohort, terms.Disturbances[(int)Cause.Fire]);
                }
                cohorts.Join(cohortOf[part] = cohort, forest.AreasHa[part]);
            }
        }
        spinup.Run(threads, cancellation);
    }

    /// <summary>If not null, it is told of every change.</summary>
    public LandscapeProject? Project { get; init; }

    /// <summary>The totals of each management unit's land of each status, at the start or after the year's growth.</summary>
    public CarbonYear[] Advance() => forest.Year == 0 ? cohorts.Survey() : cohorts.Advance();

    public void StartYear()
    {
        var waiting = postponed.OrderBy(road => road.Key).ToList();
        postponed.Clear();
        waiting.ForEach(road => Clear(road.Key, road.Value));
    }

    [MethodImpl(Compile.Kernel)]
    public void Replace(int part, Cause cause, int nextUnit)
    {
        var (from, area) = (cohortOf[part], AreaHa(part));
        Project?.Add(forest.Year, cohorts.GroupOf(from), forest.Units[part], cohorts[from], cause, area);
        cohorts.Leave(from, area);
        cohortOf[part] = cohorts.Branch(from, new(terms.Disturbances[(int)cause], terms.Curves[nextUnit], 0, cohorts.GroupOf(from)) { RegenerationDelay = forest.Model.Units[nextUnit].RegenerationDelay, Event = (int)cause + 1 }, area);
    }

    public void Clear(int part, double areaHa)
    {
        if (forest.IsFreshlyDisturbed(part) || cohorts[cohortOf[part]].RegenerationDelay > 0)
        {
            postponed[part] = postponed.GetValueOrDefault(part) + areaHa;
            return;
        }
        int from = cohortOf[part];
        Project?.Add(forest.Year, cohorts.GroupOf(from), forest.Units[part], cohorts[from], Cause.Road, areaHa);

        // The part stays a member, with less area.
        cohorts.Join(from, 0);
        cohorts.Leave(from, areaHa);
        roads.Add((part / 2, cohorts.Branch(from, new(terms.Disturbances[(int)Cause.Road], null, 0, GroupOf(part, LandStatus.Road)), areaHa), areaHa));
    }

    /// <summary>Each cell's carbon in t C/ha, with that under its roads; NaN where there is no forest.</summary>
    [MethodImpl(Compile.Kernel)]
    public float[] Map()
    {
        double[] perHa = new double[cohorts.Limit];
        for (int cohort = 0; cohort < perHa.Length; cohort++)
        {
            for (var pool = Pool.SoftwoodMerch; pool < Pool.CO2 && cohorts.Members(cohort) > 0; pool++)
            {
                perHa[cohort] += cohorts[cohort, pool] / forest.Model.Grid.CellHa;
            }
        }
        float[] map = new float[forest.Model.Grid.Cells];
        for (int cell = 0; cell < map.Length; cell++)
        {
            map[cell] = forest.Model.CellUnits[cell] < 0 ? float.NaN : (float)(AreaHa(2 * cell) * perHa[cohortOf[2 * cell]] + AreaHa(2 * cell + 1) * perHa[cohortOf[2 * cell + 1]]);
        }
        roads.ForEach(road => map[road.Cell] += (float)(road.AreaHa * perHa[road.Cohort]));
        return map;
    }

    [MethodImpl(Compile.Inline)]
    private double AreaHa(int part) => forest.AreasHa[part] + (postponed.Count > 0 ? postponed.GetValueOrDefault(part) : 0);

    private int GroupOf(int part, LandStatus status) => forest.Model.Management.Cells[part / 2] * Statuses + (int)status;
}
