using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>What ends a stand.</summary>
internal enum Cause
{
    Harvest,
    SlashBurn,
    Fire,
    Road,
    Insects,
    FireSalvage,
    InsectSalvage,

    /// <summary>To carbon, these two are fire and insects. They let an exported project find the same stands to salvage.</summary>
    FireBeforeSalvage,
    InsectsBeforeSalvage,
}

/// <summary>Something that disturbs a forest once a year. It does so through <see cref="Forest.Replace"/>, and knows nothing of carbon or of other agents.</summary>
internal interface IDisturbanceAgent
{
    void Act();
}

/// <summary>The stands of a landscape as a run changes them. Each array has a place for each part of each cell, as in <see cref="LandBase"/>.</summary>
internal sealed class Forest
{
    /// <summary>What has happened so far in the year.</summary>
    public LandscapeYear Now;

    private readonly double[][] volumes;

    /// <summary>For each unit, the area by year of origin that is harvestable and then the rest. Index 0 is <see cref="earliest"/>.</summary>
    private readonly double[][] byOrigin;

    private readonly int earliest;
    private readonly short[] disturbedIn;

    [MethodImpl(Compile.Kernel)]
    public Forest(LandscapeModel model, LandBase land, int years)
    {
        (Model, Base, AreasHa, earliest) = (model, land, [.. land.AreasHa], 1 - model.Ages.Max());
        (Origins, Units, disturbedIn) = (new int[AreasHa.Length], new int[AreasHa.Length], new short[AreasHa.Length]);
        LatestOrigin = years + model.Units.Max(unit => unit.RegenerationDelay);
        volumes = Array.ConvertAll(model.Units, unit => unit.Yield.ByYear(years + 1 - earliest));
        byOrigin = [.. Enumerable.Range(0, 2 * model.Units.Length).Select(_ => new double[Math.Max(1, LatestOrigin) - earliest + 1])];
        for (int part = 0; part < AreasHa.Length; part++)
        {
            if (AreasHa[part] > 0)
            {
                (Origins[part], Units[part]) = (1 - model.Ages[part / 2], model.CellUnits[part / 2]);
                Tally(part) += AreasHa[part];
            }
        }
        Cover = new(this);
    }

    /// <summary>Is told of each part that has just started again.</summary>
    public event Action<int>? Replaced;

    public LandscapeModel Model { get; }

    public LandBase Base { get; }

    /// <summary>The year that is being run, or that has just ended.</summary>
    public int Year { get; private set; }

    public int LatestOrigin { get; }

    /// <summary>Less what roads have taken.</summary>
    public double[] AreasHa { get; }

    /// <summary>The first year in which each grows. At the start of a year its age is the years since, and not less than 0.</summary>
    public int[] Origins { get; }

    public int[] Units { get; }

    public Cover Cover { get; }

    /// <summary>Null in a run for timber alone.</summary>
    public CellCarbon? Carbon { get; set; }

    public int AgeOf(int part) => Math.Max(0, Year - Origins[part]);

    public double VolumeM3Ha(int part) => volumes[Units[part]][AgeOf(part)];

    public bool IsFreshlyDisturbed(int part) => disturbedIn[part] == Year;

    /// <summary>The first year in which a cell may be cut; the largest number if it never may.</summary>
    [MethodImpl(Compile.Inline)]
    public int RipeIn(int cell) => AreasHa[2 * cell] > 0 && Base.Statuses[2 * cell] == LandStatus.Harvestable && Model.Units[Units[2 * cell]].MinHarvestAge is { } age ? Origins[2 * cell] + Math.Max(1, age) : int.MaxValue;

    [MethodImpl(Compile.Inline)]
    public bool IsRipe(int cell) => RipeIn(cell) <= Year && !IsFreshlyDisturbed(2 * cell);

    /// <summary>The part that stands for a cell on a map.</summary>
    public int MainPart(int cell) => AreasHa[2 * cell] >= AreasHa[2 * cell + 1] || (AreasHa[2 * cell] > 0 && Base.Statuses[2 * cell] == LandStatus.Harvestable) ? 2 * cell : 2 * cell + 1;

    public void StartYear()
    {
        (Year, Now) = (Year + 1, default);
        Cover.StartYear();
        Carbon?.StartYear();
    }

    /// <summary>Ends a part's stand, and starts the one that follows. As in the engine, a delay that it is in runs on unless the new unit has its own.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Replace(int part, Cause cause)
    {
        double area = AreasHa[part];
        int next = Model.Units[Units[part]].After(cause), delay = Model.Units[next].RegenerationDelay;
        Carbon?.Replace(part, cause, next);
        Tally(part) -= area;
        Cover.Count(part, -area);
        (Origins[part], Units[part], disturbedIn[part]) = (delay > 0 ? Year + delay : Math.Max(Year, Origins[part]), next, (short)Year);
        Tally(part) += area;
        Cover.Count(part, area);
        Replaced?.Invoke(part);
    }

    /// <summary>Takes some of a part for a road.</summary>
    public void Clear(int part, double areaHa)
    {
        Carbon?.Clear(part, areaHa);
        Tally(part) -= areaHa;
        Cover.Count(part, -areaHa);
        AreasHa[part] -= areaHa;
    }

    /// <summary>Fills in the stock and the mean age at the end of the year.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Survey()
    {
        double area = 0, ages = 0;
        for (int group = 0; group < byOrigin.Length; group++)
        {
            double stock = 0;
            for (int i = 0; i < byOrigin[group].Length; i++)
            {
                int age = Math.Max(0, Year + 1 - earliest - i);
                (stock, area, ages) = (stock + byOrigin[group][i] * volumes[group / 2][age], area + byOrigin[group][i], ages + byOrigin[group][i] * age);
            }
            (Now.GrowingStockM3, Now.HarvestableStockM3) = (Now.GrowingStockM3 + stock, Now.HarvestableStockM3 + (group % 2 == 0 ? stock : 0));
        }
        Now.MeanAgeYears = ages / area;
    }

    /// <summary>At the end of the year.</summary>
    [MethodImpl(Compile.Kernel)]
    public float[] AgeMap()
    {
        float[] map = new float[Model.Grid.Cells];
        for (int cell = 0; cell < map.Length; cell++)
        {
            map[cell] = Model.CellUnits[cell] < 0 ? float.NaN : Math.Max(0, Year + 1 - Origins[MainPart(cell)]);
        }
        return map;
    }

    public AgeStructure AgeClasses()
    {
        double[] areas = new double[(Year + 1 - earliest) / AgeStructure.ClassYears + 1];
        foreach (double[] group in byOrigin)
        {
            for (int i = 0; i < group.Length; i++)
            {
                areas[Math.Max(0, Year + 1 - earliest - i) / AgeStructure.ClassYears] += group[i];
            }
        }
        return new(Year, Array.ConvertAll(areas, area => area < 1e-6 ? 0 : area));
    }

    [MethodImpl(Compile.Inline)]
    private ref double Tally(int part) => ref byOrigin[2 * Units[part] + (Base.Statuses[part] == LandStatus.Harvestable ? 0 : 1)][Origins[part] - earliest];
}
