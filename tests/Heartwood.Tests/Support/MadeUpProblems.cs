using CsCheck;
using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Tests.Support;

internal static class MadeUpProblems
{
    /// <summary>Either objective, with fire and wood settings from the ordinary to the extreme.</summary>
    public static Gen<StandProblem> Any(int years) => Gen.Select(
        Gen.Enum<Objective>(),
        Gen.OneOf(1, 8, 30, 80, 400, double.PositiveInfinity),
        Gen.OneOf(0, 0.25, 0.25, 0.6, 1),
        Gen.OneOf(FuelMatrix.Standard, FuelMatrix.Thesis),
        Gen.OneOf(0, 741.0, 741, 3000),
        Gen.OneOf(0, 52.5, 52.5, 200),
        Gen.Select(Gen.Double[0, 80], Gen.Double[0, 0.2], Gen.Double[0, 1], Gen.Double[0, 0.1], (dead, deadDecay, use, productDecay) =>
            new WoodFate { InitialDeadTCHa = dead, DeadDecayRate = deadDecay, Utilisation = use, ProductDecayRate = productDecay }),
        (objective, interval, severe, fuels, regeneration, leastIndex, wood) => new StandProblem
        {
            Years = years,
            Objective = objective,
            MinimumDensityIndex = leastIndex,
            Wood = wood,
            Fire = new() { IntervalYears = interval, SevereShare = severe, Fuels = fuels, RegenerationPerHa = regeneration },
        });
}
