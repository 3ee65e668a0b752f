using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>What a surface fire does to a tree that it reaches. Neither probability is 0 for an unscorched tree.</summary>
/// <param name="BarkThicknessCm">Single bark thickness at breast height.</param>
/// <param name="CrownLengthScorchedM">The length of crown below the scorch height.</param>
/// <param name="CrownVolumeScorchedPct">The share of the crown's volume that this is.</param>
/// <param name="RyanReinhardtProbability">The chance of death from bark and scorch (Ryan and Reinhardt 1988, as in FOFEM).</param>
/// <param name="SpeciesProbability">Behave's default: the species' own equation where there is one, which ignores diameter.</param>
public readonly record struct TreeMortality(
    double BarkThicknessCm, double CrownLengthScorchedM, double CrownVolumeScorchedPct, double RyanReinhardtProbability, double SpeciesProbability)
{
    internal static readonly Bounds DbhBounds = TreeRecord.DbhBounds with { Least = 0.01 }, HeightBounds = TreeRecord.HeightBounds with { Least = 0.01 };
    internal static readonly Bounds ScorchBounds = new(0, 10_000, "m");

    private const int AnyOtherSpecies = 999;
    private const double LeastForSitkaSpruce = 0.8;

    private static readonly CoefficientRow[] Barks = CoefficientRow.Load("bark");
    private static readonly CoefficientRow[] SpeciesEquations = CoefficientRow.Load("scorch_mortality");

    /// <summary>
    /// The chance of death as BehavePlus 5 gives it, and so Vanderberg (2011): <see cref="SpeciesProbability"/>, but 0 where a species'
    /// own equation meets no scorched crown, or where nothing is scorched at all.
    /// </summary>
    public double BehavePlus5Probability { get; init; }

    /// <summary>The effect on one tree of a fire that scorches to a given height.</summary>
    /// <exception cref="InputException">A value is out of range.</exception>
    public static TreeMortality Of(Species species, double dbhCm, double heightM, double crownRatio, double scorchHeightM)
    {
        double dbhIn = DbhBounds.Check(dbhCm, nameof(dbhCm)) / Units.CmPerInch;
        double heightFt = HeightBounds.Check(heightM, nameof(heightM)) / Units.MetresPerFoot;
        double scorchFt = ScorchBounds.Check(scorchHeightM, nameof(scorchHeightM)) / Units.MetresPerFoot;
        double length = LengthScorched<Scalar>(heightFt, TreeRecord.CrownRatioBounds.Check(crownRatio, nameof(crownRatio)), scorchFt).Value;
        double volumePct = VolumeScorchedPct<Scalar>(length).Value, barkIn = BarkOverDbh(species) * dbhIn;

        double general = 1 - RyanReinhardtSurvival(BarkProtection<Scalar>(barkIn), volumePct).Value;
        if (dbhIn < 1)
        {
            general = length > 0.5 || heightFt < 3 ? 1 : general + (1 - general) * (1 - (heightFt - 3) / (heightFt / dbhIn - 3));
        }

        string equation = BarkRow(species).Text("equation");
        var row = Array.Find(SpeciesEquations, row => row.Text("equation") == equation);
        double own = row is not null ? Logistic(row, row.Text("scorch") == "volume" ? volumePct : 100 * length)
            : equation == "sitka_spruce" ? Math.Max(general, LeastForSitkaSpruce) : general;

        // A crown base exactly at the scorch height must not count as scorched because of rounding.
        return new(barkIn * Units.CmPerInch, length * crownRatio * heightM, volumePct, general, own) { BehavePlus5Probability = (row is null ? scorchFt : length) > 1e-12 ? own : 0 };
    }

    internal static bool HasOwnBark(Species species) => BarkRow(species)["fia_code"] != AnyOtherSpecies;

    internal static double BarkOverDbh(Species species) => BarkRow(species)["bark_over_dbh"];

    /// <summary>The share of the crown's length that lies below the scorch height.</summary>
    [MethodImpl(Compile.Inline)]
    internal static T LengthScorched<T>(T height, T crownRatio, T scorchHeight)
        where T : struct, ILanes<T> => Lanes.Unit(1 - (height - scorchHeight) / (height * crownRatio));

    [MethodImpl(Compile.Inline)]
    internal static T VolumeScorchedPct<T>(T lengthScorched)
        where T : struct, ILanes<T> => 100 * lengthScorched * (2 - lengthScorched);

    /// <summary>The part of Ryan and Reinhardt's logit that the fire does not change.</summary>
    [MethodImpl(Compile.Inline)]
    internal static T BarkProtection<T>(T barkIn)
        where T : struct, ILanes<T> => -1.941 + 6.316 * (1 - T.Exp(-barkIn));

    [MethodImpl(Compile.Inline)]
    internal static T RyanReinhardtSurvival<T>(T barkProtection, T volumeScorchedPct)
        where T : struct, ILanes<T> => 1 / (1 + T.Exp(0.000535 * volumeScorchedPct * volumeScorchedPct - barkProtection));

    private static CoefficientRow BarkRow(Species species) =>
        Array.Find(Barks, row => row["fia_code"] == species.FiaCode) ?? Barks.First(row => row["fia_code"] == AnyOtherSpecies);

    private static double Logistic(CoefficientRow row, double x) => 1 / (1 + Math.Exp(-(row["x0"] + x * (row["x1"] + x * (row["x2"] + x * row["x3"])))));
}
