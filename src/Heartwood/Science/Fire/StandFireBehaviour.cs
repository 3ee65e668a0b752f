using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>Chooses a stand's surface fuels and runs the fire in each, in both weathers. Threads share one.</summary>
internal sealed class StandFireBehaviour
{
    /// <summary>A crown fire's kill rises from nothing at its threshold to full a quarter beyond, so that a small change has no large effect.</summary>
    private const double RampSteepness = 4;

    private readonly FireEnvironment<Scalar>[][] environments = [new FireEnvironment<Scalar>[FuelMatrix.Cells], new FireEnvironment<Scalar>[FuelMatrix.Cells]];
    private readonly Crowning[] crownings;
    private readonly AttackTable? attacks;
    private readonly double[] conditionalShares;
    private readonly int[] firstCellWithSameFuel = new int[FuelMatrix.Cells];

    public StandFireBehaviour(FireRegime regime)
    {
        Regime = regime;
        attacks = regime.Suppression is { } crews ? new(crews) : null;
        crownings = [new(regime.Moderate), new(regime.Severe)];
        conditionalShares = [regime.ModerateConditionalShare, regime.SevereConditionalShare];
        for (int cell = 0; cell < FuelMatrix.Cells; cell++)
        {
            var fuel = regime.Fuels[cell];
            firstCellWithSameFuel[cell] = Enumerable.Range(0, cell + 1).First(other => regime.Fuels[other] == fuel);
            if (firstCellWithSameFuel[cell] == cell)
            {
                environments[(int)Severity.Moderate][cell] = new(fuel, regime.Moderate, regime.SlopePct);
                environments[(int)Severity.Severe][cell] = new(fuel, regime.Severe, regime.SlopePct);
            }
        }
    }

    public FireRegime Regime { get; }

    /// <summary>Completes an exposure whose canopy and cover are set.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Run(Stocking stocking, StandCondition condition, ref FireExposure exposure)
    {
        Span<int> cells = stackalloc int[FireExposure.MostFuels];
        Span<double> weights = stackalloc double[FireExposure.MostFuels];
        exposure.FuelCount = Blend(stocking, condition, cells, weights);
        double shelter = exposure.WindAdjustmentFactor = WindAdjustment.UnderCover(exposure.CoverPct);
        for (int weather = 0; weather < environments.Length; weather++)
        {
            var patches = exposure.In((Severity)weather);
            for (int i = 0; i < patches.Length; i++)
            {
                ref readonly var environment = ref environments[weather][cells[i]];
                Scalar midflame = shelter * environment.Surroundings.OpenWindFtMin;
                var push = environment.Push(midflame);
                double spreadFtMin = environment.SpreadFtMin(push).Value, intensity = environment.IntensityKwM(spreadFtMin).Value;
                double scorchFt = environment.ScorchHeightFt(intensity, midflame).Value;
                var crown = crownings[weather].Assess(environment, shelter, intensity, exposure.Canopy);
                double crownKill = double.MaxNative(
                    crown.FractionBurned * PiecewiseLinear.Ramp(RampSteepness * (crown.Torching - 1)),
                    conditionalShares[weather] * PiecewiseLinear.Ramp(RampSteepness * (crown.Running - 1)));
                double spread = spreadFtMin * Units.MetresPerFoot;
                spread += crownKill * double.MaxNative(0, crownings[weather].ActiveSpreadMMin - spread);
                var attack = spread > 0 ? attacks?.At(spread, Shape(environment, push), push.Up.Value >= 0) ?? AttackOutcome.Unfought : default;
                patches[i] = new(cells[i], (float)weights[i], (float)intensity, (float)scorchFt, crown.Type, (float)crownKill, (float)spread, attack);
            }
        }
    }

    [MethodImpl(Compile.Kernel)]
    private static double Shape(in FireEnvironment<Scalar> environment, in FirePush<Scalar> push) =>
        FireEllipse.LinearLengthToWidth(environment.LimitedWindKmH(environment.Bed.WindFor(push.Factor)).Value);

    /// <summary>Shares the ground among the fuel models of the classes that the stand lies between, and returns how many there are.</summary>
    [MethodImpl(Compile.Kernel)]
    private int Blend(Stocking stocking, StandCondition condition, Span<int> cells, Span<double> weights)
    {
        double closed = stocking.IsAtLeast(240) ? 1 : PiecewiseLinear.Ramp((stocking.DensityIndex - 180) / 60);
        double pastSmall = PiecewiseLinear.Ramp((stocking.QmdIn - 4) / 2), large = PiecewiseLinear.Ramp((stocking.QmdIn - 8) / 2);
        ReadOnlySpan<double> ofDensity = [closed, 1 - closed], ofSize = [1 - pastSmall, pastSmall - large, large];
        int count = 0;
        for (int density = 0; density < ofDensity.Length; density++)
        {
            for (int size = 0; size < ofSize.Length; size++)
            {
                if (ofDensity[density] * ofSize[size] is > 0 and var weight)
                {
                    int cell = firstCellWithSameFuel[FuelMatrix.Index((DensityClass)density, condition, (SizeClass)size)], place = 0;
                    while (place < count && cells[place] != cell)
                    {
                        place++;
                    }

                    (cells[place], weights[place], count) = (cell, weights[place] + weight, Math.Max(count, place + 1));
                }
            }
        }

        return count;
    }
}
