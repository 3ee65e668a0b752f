using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>Estimates missing heights and crowns as ORGANON does: from its equations, scaled to the stand's measured trees.</summary>
internal static class FillingIn
{
    private const double LeastHeightFt = 4.6;
    private const double LeastCrownRatio = 0.05;

    private static readonly CoefficientRow[] StudentT = CoefficientRow.Load("organon_t_critical");

    /// <summary>The stand's records in ORGANON's units, in their own order. Measured values are never changed.</summary>
    public static CompleteTree[] Complete(Stand stand)
    {
        var trees = new CompleteTree[stand.Trees.Count];
        for (int i = 0; i < trees.Length; i++)
        {
            // Rounding keeps a tree of exactly 20.0 in from falling into the class below.
            var tree = stand.Trees[i];
            trees[i] = new(
                i + 1,
                tree.Species,
                Math.Round(tree.DbhCm / Units.CmPerInch, 4),
                Math.Round((tree.HeightM ?? double.NaN) / Units.MetresPerFoot, 4),
                tree.CrownRatio ?? double.NaN,
                tree.TreesPerHa * Units.HectaresPerAcre);
        }

        if (Array.Exists(trees, tree => double.IsNaN(tree.HeightFt)))
        {
            FillHeights(stand, trees);
        }

        if (Array.Exists(trees, tree => double.IsNaN(tree.CrownRatio)))
        {
            FillCrowns(stand, trees);
        }

        return trees;
    }

    private static void FillHeights(Stand stand, CompleteTree[] trees)
    {
        foreach (var species in BySpecies(stand))
        {
            double Usual(int i) => species.Key.FillingHeight.HeightFt(trees[i].DbhIn).Value - Site.BreastHeightFt;
            double ratio = LocalRatio([.. species.Where(i => !double.IsNaN(trees[i].HeightFt))
                .Select(i => new Measurement(Usual(i), trees[i].HeightFt - Site.BreastHeightFt, 1 / trees[i].DbhIn))]);
            foreach (int i in species.Where(i => double.IsNaN(trees[i].HeightFt)))
            {
                trees[i] = trees[i] with { HeightFt = Math.Max(LeastHeightFt, Site.BreastHeightFt + ratio * Usual(i)) };
            }
        }
    }

    private static void FillCrowns(Stand stand, CompleteTree[] trees)
    {
        var layout = new StandLayout(stand, trees);
        var competition = new Competition(layout);
        competition.Measure(layout.Start(), layout.Blocks<Scalar>());
        var ccfl = new double[trees.Length + 1];
        for (int slot = 0; slot < layout.Slots; slot++)
        {
            ccfl[layout.RecordNumber[slot]] = competition.Ccfl[slot];
        }

        foreach (var species in BySpecies(stand))
        {
            var crownBase = new CrownBase<Scalar>(species.Key.FillingCrownBase, layout.Site);
            double Usual(int i) => 1 - crownBase.HeightFt(
                trees[i].DbhIn, trees[i].HeightFt, ccfl[trees[i].Number], Scalar.Log(competition.BasalAreaFt2), competition.OldGrowth).Value / trees[i].HeightFt;
            double ratio = LocalRatio([.. species.Where(i => !double.IsNaN(trees[i].CrownRatio)).Select(i => new Measurement(Usual(i), trees[i].CrownRatio, 1))]);
            foreach (int i in species.Where(i => double.IsNaN(trees[i].CrownRatio)))
            {
                trees[i] = trees[i] with { CrownRatio = Math.Clamp(ratio * Usual(i), LeastCrownRatio, 1) };
            }
        }
    }

    private static IEnumerable<IGrouping<OrganonSpecies, int>> BySpecies(Stand stand) =>
        Enumerable.Range(0, stand.Trees.Count).GroupBy(i => OrganonSpecies.Of(stand.Trees[i].Species, stand.Variant));

    /// <summary>The weighted slope of measured on usual values through the origin, or 1 unless it differs from 1 at the 99% level.</summary>
    private static double LocalRatio(Measurement[] measured)
    {
        double squares = measured.Sum(m => m.Weight * m.Usual * m.Usual);
        if (measured.Length < 2 || squares == 0)
        {
            return 1;
        }

        double slope = measured.Sum(m => m.Weight * m.Usual * m.Measured) / squares;
        double variance = measured.Sum(m => m.Weight * Math.Pow(m.Measured - slope * m.Usual, 2)) / ((measured.Length - 1) * squares);
        return variance > 0 && Math.Abs(slope - 1) / Math.Sqrt(variance) < CriticalT(measured.Length - 1) ? 1 : Math.Clamp(slope, 0.5, 2);
    }

    private static double CriticalT(int degreesOfFreedom) => PiecewiseLinear.At(
        degreesOfFreedom,
        Array.ConvertAll(StudentT, row => row["degrees_of_freedom"]),
        Array.ConvertAll(StudentT, row => row["t_two_sided_99"]));

    private sealed record Measurement(double Usual, double Measured, double Weight);
}
