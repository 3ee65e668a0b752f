using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Planning.Stands.Solving;

namespace Heartwood.Planning.Stands;

/// <summary>What fire and its suppression are expected to come to between now and the horizon. Several fires in a stage count as one.</summary>
/// <param name="Fires">The number of fires.</param>
/// <param name="EscapedFires">Those that are not contained. With no suppression, that is all that spread.</param>
/// <param name="BurnedShare">The area burned over the stand's area. Ground that burns twice counts twice, so it can pass 1.</param>
/// <param name="CostPerHa">The cost of initial attack, over the stand's area.</param>
/// <param name="PresentCostPerHa">The same, discounted as in net present value.</param>
public readonly record struct FireToll(double Fires, double EscapedFires, double BurnedShare, double CostPerHa, double PresentCostPerHa)
{
    [MethodImpl(Compile.Kernel)]
    internal static FireToll Of(StandProblem problem, FireHistories histories, StageRecord[] records)
    {
        var discounts = new double[problem.Stages];
        for (int stage = 0; stage < discounts.Length; stage++)
        {
            discounts[stage] = problem.Prices.DiscountFactor((stage + 1) * problem.StageYears);
        }
        double fires = 0, escaped = 0, burned = 0, cost = 0, presentCost = 0;
        for (int node = 0; node < histories.Count; node++)
        {
            for (int branch = 1; branch < StandSetup.Branches; branch++)
            {
                var (weight, attack) = (histories[node].BranchWeights[branch], records[node].Losses[branch].Attack);
                (fires, escaped, burned) = (fires + weight, escaped + weight * attack.Escaped, burned + weight * attack.BurnedShare);
                (cost, presentCost) = (cost + weight * attack.CostPerHa, presentCost + weight * attack.CostPerHa * discounts[histories[node].Stage]);
            }
        }
        return new(fires, escaped, burned, cost, presentCost);
    }
}
