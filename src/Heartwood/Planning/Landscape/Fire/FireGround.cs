using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Fire;

namespace Heartwood.Planning.Landscape;

/// <summary>What all the fires of a study share: its zones' cells, and how fast each fuel burns on each day. Threads may share it.</summary>
internal sealed class FireGround
{
    /// <summary>Chances of spread are those for cells of this side, whatever the study's, so that its fires are of much the same size.</summary>
    public const double StrideM = 100;

    /// <summary>The FBP System's slope factor stops rising here.</summary>
    private const int SteepestPct = 70;

    private static readonly double[] SlopeFactors = [.. Enumerable.Range(0, SteepestPct + 1).Select(percent => FbpFire.SlopeFactor(percent))];

    private readonly Grid grid;
    private readonly double[]?[] reaches;

    public FireGround(LandscapeModel model, FireMap map, LandscapeProblem problem)
    {
        (grid, Map, Rules, reaches) = (model.Grid, map, problem.Spread, new double[map.Weather.Length * map.Fuels.Length][]);
        var cells = Enumerable.Range(0, grid.Cells).Where(cell => model.IsMapped[cell]).ToLookup(cell => map.Zones.Cells[cell]);
        ZoneCells = [.. map.Targets.Select((_, zone) => cells[zone].ToArray())];
        ForestHa = Array.ConvertAll(ZoneCells, own => grid.CellHa * own.Count(cell => model.CellUnits[cell] >= 0));
        Burnable = Array.ConvertAll(ZoneCells, own => Array.FindAll(own, cell => model.CellUnits[cell] >= 0 && (map.CellFuels?[cell] ?? map.UnitFuels[model.CellUnits[cell]]) >= 0));
        SpreadChances = [.. Enumerable.Range(0, (int)(LandscapeModel.AgeBounds.Most + LandscapeProblem.YearBounds.Most) + 1).Select(age => Rules.Spread.At(age))];
    }

    public FireMap Map { get; }

    public SpreadRules Rules { get; }

    /// <summary>Where ignitions may fall.</summary>
    public int[][] ZoneCells { get; }

    /// <summary>Each zone's cells of forest that are fuel.</summary>
    public int[][] Burnable { get; }

    public double[] ForestHa { get; }

    /// <summary>By age.</summary>
    public double[] SpreadChances { get; }

    /// <summary>The length of one of <see cref="Grid.Steps"/>, in cells.</summary>
    [MethodImpl(Compile.Inline)]
    public static double Way(int step) => step % 2 == 0 ? 1 : Math.Sqrt(2);

    /// <summary>Turns ignitions in 100 km² into those of a zone.</summary>
    public double HundredsOfKm2(int zone) => ZoneCells[zone].Length * grid.CellHa / 10_000;

    /// <summary>For each of <see cref="Grid.Steps"/>, how many times a day's run on flat ground covers a stride that way.</summary>
    [MethodImpl(Compile.Inline)]
    public double[] Reaches(int day, int fuel) => reaches[day * Map.Fuels.Length + fuel] ??= NewReaches(Map.Weather[day], Map.Fuels[fuel]);

    /// <summary>Downhill, and into or out of a hole in the elevations, is as flat.</summary>
    [MethodImpl(Compile.Inline)]
    public double SlopeFactor(int from, int to, int step) => Map.ElevationsM is { } heights && 100 * (heights[to] - heights[from]) / (grid.CellM * Way(step)) is > 0 and var percent
        ? SlopeFactors[(int)Math.Min(SteepestPct, percent + 0.5)]
        : 1;

    /// <summary>The wind is taken to the nearest of the eight ways. Between two, a narrow fire's head would reach no neighbour.</summary>
    private double[] NewReaches(FireDay day, SeasonalFuel fuel)
    {
        var fire = FbpFire.Of(day.IsGreen ? fuel.Green : fuel.Leafless, day.Conditions);
        int head = (int)Math.Round(day.Conditions.WindFromDeg / 45, MidpointRounding.ToEven) + 4;
        return [.. Enumerable.Range(0, Grid.Steps.Length).Select(step => 60 * Rules.BurnHours * fire.SpreadMMinToward(45 * (step - head)) / StrideM / Way(step))];
    }
}
