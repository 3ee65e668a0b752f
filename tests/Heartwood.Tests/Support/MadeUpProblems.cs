using CsCheck;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Tests.Support;

internal static class MadeUpProblems
{
    /// <summary>Either objective, with fire and wood settings from the ordinary to the extreme.</summary>
    public static Gen<StandProblem> Any(int stages) => Gen.Select(
        Gen.Enum<Objective>(),
        Gen.OneOf(1, 8, 30, 80, 400, double.PositiveInfinity),
        Gen.OneOf(0, 0.25, 0.25, 0.6, 1),
        Gen.OneOf(FuelMatrix.Standard, FuelMatrix.Thesis),
        Gen.OneOf(0, 741.0, 741, 3000),
        Gen.OneOf(0, 52.5, 52.5, 200),
        Gen.Select(Gen.Double[0, 80], Gen.Double[0, 0.2], Gen.Double[0, 1], Gen.Double[0, 0.1], (dead, deadDecay, use, productDecay) =>
            new WoodFate { InitialDeadTCHa = dead, DeadDecayRate = deadDecay, Utilisation = use, ProductDecayRate = productDecay }),
        Gen.Select(Gen.OneOf(5, 10, 10, 20), Gen.OneOf(0, 0.048, 1), Gen.OneOf<double[]>([15, 30, 45, 60, 75], [15, 30, 45, 60, 75], [5, 50, 99])),
        (objective, interval, severe, fuels, regeneration, leastIndex, wood, more) => new StandProblem
        {
            Years = stages * more.Item1,
            StageYears = more.Item1,
            ActionsPct = more.Item3,
            Objective = objective,
            MinimumDensityIndex = leastIndex,
            Wood = wood,
            Fire = new() { IntervalYears = interval, SevereShare = severe, Fuels = fuels, RegenerationPerHa = regeneration, EmittedShare = more.Item2 },
        });
}
