using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>
/// Either objective as a constant, a reward for each cut and a reward for each stage. Dead wood and products decay linearly,
/// so a tonne of either is valued, when it arises, by what is left of it at every later count.
/// </summary>
internal sealed class Valuation
{
    private readonly double[] live, dead, stemWood, timber, entry;
    private readonly int lastStage;

    public Valuation(StandProblem problem, double initialLiveCarbon)
    {
        int stages = problem.Stages;
        bool money = problem.Objective == Objective.Npv;
        var (prices, wood) = (problem.Prices, problem.Wood);
        double Discount(int time) => money && time <= stages ? Math.Pow(1 + prices.DiscountRate, -problem.StageYears * time) : 0;
        (live, dead, stemWood, timber, entry) = (new double[stages + 1], new double[stages + 1], new double[stages + 1], new double[stages + 1], new double[stages + 1]);

        double deadLater = 0, productLater = 0;
        for (int time = stages; time >= 0; time--)
        {
            // Paying for each stage's change in carbon is the same as paying rent on the stock.
            live[time] = !money ? (time == stages ? 1 : 0) : prices.CarbonPerTC * ((time == 0 ? 0 : Discount(time)) - Discount(time + 1));
            dead[time] = live[time] + deadLater;
            stemWood[time] = wood.Utilisation * productLater;
            (timber[time], entry[time]) = (prices.TimberPerM3 * Discount(time), prices.EntryCostPerHa * Discount(time));
            deadLater = dead[time] * Math.Exp(-wood.DeadDecayRate * problem.StageYears);
            productLater = (live[time] + productLater) * Math.Exp(-wood.ProductDecayRate * problem.StageYears);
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

    /// <summary>For the end of a stage: the carbon alive, the dead wood new in it, and the volume if <see cref="CountsVolume"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public double StageReward(int stage, double liveCarbon, double newDeadCarbon, double volume) =>
        live[stage + 1] * liveCarbon + dead[stage + 1] * newDeadCarbon + timber[stage + 1] * volume;
}
