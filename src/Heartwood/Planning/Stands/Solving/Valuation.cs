using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// Either objective as a constant, a reward for each cut and a reward for each stage. Dead wood and products decay linearly,
/// so a tonne of either is valued, when it arises, by what is left of it at every later count.
/// </summary>
internal sealed class Valuation
{
    private readonly double[] live, dead, killed, stemWood, timber, entry, spending;
    private readonly int lastStage;

    public Valuation(StandProblem problem, WoodDecay decay, double initialLiveCarbon)
    {
        int stages = problem.Stages;
        bool money = problem.Objective == Objective.Npv;
        var (prices, wood) = (problem.Prices, problem.Wood);
        double Discount(int time) => money && time <= stages ? prices.DiscountFactor(problem.StageYears * time) : 0;
        double[] ByTime() => new double[stages + 1];
        (live, dead, stemWood, timber, entry, spending) = (ByTime(), ByTime(), ByTime(), ByTime(), ByTime(), ByTime());
        killed = decay.CarriesFireKill ? dead : live;
        for (int time = stages; time >= 0; time--)
        {
            // Paying for each stage's change in carbon is the same as paying rent on the stock.
            live[time] = !money ? (time == stages ? 1 : 0) : prices.CarbonPerTC * ((time == 0 ? 0 : Discount(time)) - Discount(time + 1));
            dead[time] = live[time] + (time < stages ? dead[time + 1] * decay.DeadKept : 0);
            for (int later = time + 1; later <= stages; later++)
            {
                stemWood[time] += wood.Utilisation * decay.ProductsLeft[later - time] * live[later];
            }
            (timber[time], entry[time], spending[time]) = (prices.TimberPerM3 * Discount(time), prices.EntryCostPerHa * Discount(time), Discount(time));
        }

        lastStage = stages - 1;
        Constant = live[0] * initialLiveCarbon + dead[0] * wood.InitialDeadTCHa;
    }

    /// <summary>What every policy gets alike.</summary>
    public double Constant { get; }

    /// <summary>Whether the timber alive at the end of a stage has a value.</summary>
    [MethodImpl(Compile.Inline)]
    public bool CountsVolume(int stage) => stage == lastStage && timber[^1] != 0;

    /// <summary>For a thinning at the start of a stage, counted from 0.</summary>
    [MethodImpl(Compile.Inline)]
    public double CutReward(int stage, double stemWoodCarbon, double volume) => stemWood[stage] * stemWoodCarbon + timber[stage] * volume - entry[stage];

    /// <summary>For the end of a stage: the carbon alive, the wood that died in growth and in fire, the volume if <see cref="CountsVolume"/>, and the cost of suppression.</summary>
    [MethodImpl(Compile.Inline)]
    public double StageReward(int stage, double liveCarbon, double newDeadCarbon, double killedCarbon, double volume, double cost) =>
        live[stage + 1] * liveCarbon + dead[stage + 1] * newDeadCarbon + killed[stage + 1] * killedCarbon + timber[stage + 1] * volume - spending[stage + 1] * cost;
}
