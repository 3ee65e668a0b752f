using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>
/// A tree list's cover and its canopy fuel by height (Scott and Reinhardt 2001, with the layers of the FVS Fire and Fuels
/// Extension). Only conifers count as fuel. It holds working space, so each thread needs its own.
/// </summary>
internal sealed class CanopyFuel<T>(TreeEquations<T>[] equations)
    where T : struct, ILanes<T>
{
    /// <summary>Bulk density is the greatest mean of this many one-foot layers.</summary>
    private const int Window = 13;

    /// <summary>The density in kg/m³ that carries fire upward.</summary>
    private const double LadderDensity = 0.011;

    private readonly float[] densityKgM3 = new float[equations.Length * T.Count];
    private readonly float[] baseFt = new float[equations.Length * T.Count];

    /// <summary>Each layer's density less that of the layer below, and then the densities, after a window of empty layers.</summary>
    private double[] layers = [];
    private int layerCount;

    /// <summary>The density in kg/m³ of each one-foot layer at the last <see cref="Measure"/>, from the ground up.</summary>
    public ReadOnlySpan<double> Profile => layers.AsSpan(Window, layerCount);

    [MethodImpl(Compile.Kernel)]
    public double CoverPct(TreeList trees)
    {
        T squaredWidths = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T width = equations[i / T.Count].CrownWidth.LargestFt(T.Load(trees.DbhIn, i), T.Load(trees.HeightFt, i), T.Load(trees.CrownRatio, i));
            squaredWidths += T.Load(trees.PerAcre, i) * width * width;
        }

        return 100 * (1 - Math.Exp(-Math.PI / 4 / Units.SquareFeetPerAcre * T.Sum(squaredWidths)));
    }

    [MethodImpl(Compile.Kernel)]
    public Canopy Measure(TreeList trees)
    {
        T weights = 0, heights = 0, tallest = 0;
        foreach (int i in trees.Blocks<T>())
        {
            T dbh = T.Load(trees.DbhIn, i), height = T.Load(trees.HeightFt, i), weight = T.Load(trees.PerAcre, i) * dbh * dbh;
            weights += weight;
            heights += weight * height;
            tallest = T.Max(tallest, T.Select(weight > 0, height, 0));
        }

        double tallestFt = T.Greatest(tallest);
        WeighCrowns(trees, T.Sum(heights) / T.Sum(weights));
        return Summarise(Spread(trees, tallestFt), tallestFt);
    }

    /// <summary>Foliage and half the twigs under ¼ in, in pounds: Brown's (1978) Douglas-fir equations.</summary>
    /// <param name="dbhIn">Diameter.</param>
    /// <param name="dominance">0 for an intermediate tree, 1 for a dominant one.</param>
    [MethodImpl(Compile.Inline)]
    private static T CrownFuelLb(T dbhIn, T dominance)
    {
        T lnDbh = T.Log(dbhIn), capped = T.Min(dbhIn, 36);
        T intermediate = T.Exp(0.1508 + 1.8621 * lnDbh);
        T dominant = T.Max(T.Exp(1.1368 + 1.5819 * lnDbh), 1.0237 * dbhIn * dbhIn - 20.74);
        return (intermediate + dominance * (dominant - intermediate)) * 0.5 * (0.484 * T.Exp(-0.02102 * capped) + 0.7289 * T.Exp(-0.02332 * capped));
    }

    [MethodImpl(Compile.Kernel)]
    private void WeighCrowns(TreeList trees, double meanHeightFt)
    {
        T perHalfMean = 2 / meanHeightFt;
        foreach (int i in trees.Blocks<T>())
        {
            T height = T.Load(trees.HeightFt, i), length = height * T.Load(trees.CrownRatio, i);
            T fuel = CrownFuelLb(T.Load(trees.DbhIn, i), Lanes.Unit(height * perHalfMean - 1)) * T.Load(trees.PerAcre, i) * equations[i / T.Count].IsConifer;
            T.Store(FireUnits.KgM3PerLbFt3 / Units.SquareFeetPerAcre * fuel / length, densityKgM3, i);
            T.Store(T.Max(0, height - length), baseFt, i);
        }
    }

    /// <summary>Each crown is spread evenly over its length. One that fills part of a layer gives that part. Returns the lowest layer with fuel.</summary>
    [MethodImpl(Compile.Kernel)]
    private int Spread(TreeList trees, double tallestFt)
    {
        layerCount = (int)tallestFt + 1;
        if (layers.Length <= Window + layerCount)
        {
            layers = new double[Window + 2 * layerCount];
        }

        var steps = layers.AsSpan(Window, layerCount + 1);
        steps.Clear();
        float lowest = layerCount;
        foreach (int slot in trees.ThickestFirst)
        {
            if (trees.PerAcre[slot] > 0 && densityKgM3[slot] > 0)
            {
                float density = densityKgM3[slot], bottom = baseFt[slot], top = trees.HeightFt[slot];
                int first = float.ConvertToIntegerNative<int>(bottom), last = float.ConvertToIntegerNative<int>(top);
                double missed = density * (bottom - first), reached = density * (top - last);
                steps[first] += density - missed;
                steps[first + 1] += missed;
                steps[last] -= density - reached;
                steps[last + 1] -= reached;
                lowest = float.MinNative(lowest, bottom);
            }
        }

        return (int)lowest;
    }

    /// <summary>
    /// The usual base height is where density first reaches the ladder density, and it leaps by metres when an understory
    /// crosses that figure. This is its mean over thresholds from half to one and a half times as much, which is continuous.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    private Canopy Summarise(int lowest, double tallestFt)
    {
        var profile = layers.AsSpan(Window + lowest, layerCount - lowest);
        var leavingWindow = layers.AsSpan(lowest, profile.Length);
        double density = 0, window = 0, densestWindow = 0, densest = 0, ladders = 0;
        for (int j = 0; j < profile.Length; j++)
        {
            profile[j] = density += profile[j];
            window += density - leavingWindow[j];
            densestWindow = double.MaxNative(densestWindow, window);
            densest = double.MaxNative(densest, density);
            ladders += double.MinNative(double.MaxNative(densest, 0.5 * LadderDensity), 1.5 * LadderDensity);
        }

        double baseHeightFt = lowest + 1.5 * profile.Length - ladders / LadderDensity;
        return new(tallestFt * Units.MetresPerFoot, double.MinNative(double.MaxNative(0, baseHeightFt), tallestFt) * Units.MetresPerFoot, densestWindow / Window);
    }
}
