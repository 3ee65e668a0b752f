using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>
/// The fire regime of SEM-LAND (equations 1 to 3 of Li and others 2006). Its scale factor for weather, fuel and slope is ours:
/// 1 - exp(-reach), where the reach is a day's FBP run in strides of 100 m. Cells catch in the order in which fire arrives,
/// and each crossing has its own draw, so no direction is favoured and every scenario meets the same luck.
/// </summary>
/// <param name="forest">What burns.</param>
/// <param name="losses">Is told of each cell.</param>
/// <param name="ground">The fuels and the weather.</param>
/// <param name="scenario">Its suppression.</param>
/// <param name="ignitions">The mean number in each zone in a year.</param>
/// <param name="random">Its own stream.</param>
internal sealed class FireSpread(Forest forest, Losses losses, FireGround ground, LandscapeScenario scenario, double[] ignitions, RandomStream random) : IDisturbanceAgent
{
    private readonly FireMap map = ground.Map;
    private readonly Grid grid = forest.Model.Grid;
    private readonly short[] burntIn = new short[forest.Model.Grid.Cells];

    /// <summary>By the time of arrival, in days.</summary>
    private readonly PriorityQueue<int, double> front = new();

    public List<LandscapeFire> Fires { get; } = [];

    /// <summary>The forest killed in each zone, by the zone in which its fire started.</summary>
    public double[][] BurnedHa { get; } = Array.ConvertAll(ignitions, _ => new double[ignitions.Length]);

    public void Act()
    {
        for (int zone = 0; zone < ignitions.Length; zone++)
        {
            // Gaps are exponential, so the count is Poisson, and a higher rate only adds to the ignitions of a lower.
            var (gaps, cells) = (random.Branch(forest.Year).Branch(zone), ground.ZoneCells[zone]);
            for (double sum = 0; (sum -= Math.Log(1 - gaps.Next())) < ignitions[zone];)
            {
                var own = gaps.Branch(0);
                Ignite(cells[(int)(own.Next() * cells.Length)], (int)(own.Next() * map.Weather.Length), own);
            }
        }
    }

    /// <summary>Equation 1. The factor is that for the head of the fire.</summary>
    private void Ignite(int cell, int day, RandomStream draws)
    {
        if (FuelOf(cell) is >= 0 and int fuel && burntIn[cell] != forest.Year
            && draws.Next() < ground.Rules.Initiation.At(AgeOf(cell)) * (1 - Math.Exp(-ground.Reaches(day, fuel).Select((reach, step) => reach * FireGround.Way(step)).Max())))
        {
            Burn(cell, day, draws);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void Burn(int start, int day, RandomStream draws)
    {
        var (crossings, zone, days, cells, forestHa) = (draws.Branch(1), map.Zones.Cells[start], 1, 0, 0.0);
        bool IsOver() => day < 0 || map.Weather[day].RainMm >= ground.Rules.StoppingRainMm;
        front.Clear();
        front.Enqueue(start, 0);
        while (front.TryDequeue(out int cell, out double time))
        {
            if (burntIn[cell] == forest.Year)
            {
                continue;
            }
            while (time >= days && !IsOver())
            {
                day = !map.IsSeries ? (int)(draws.Next() * map.Weather.Length) : map.Weather[day].HasNext ? day + 1 : -1;
                days += IsOver() ? 0 : 1;
            }
            if (cells > 0 && IsOver())
            {
                break;
            }
            double killed = losses.Kill(cell, Cause.Fire);
            (burntIn[cell], cells, forestHa) = ((short)forest.Year, cells + 1, forestHa + killed);
            BurnedHa[zone][map.Zones.Cells[cell]] += killed;
            if (!IsOver())
            {
                Spread(cell, time, day, cells * grid.CellHa < scenario.EscapeHa ? 1 - scenario.Suppression : 1, crossings);
            }
        }
        var (x, y) = grid.CentreOf(start);
        Fires.Add(new(forest.Year, x, y, cells * grid.CellHa, forestHa, days, IsOver()) { Zone = zone });
    }

    /// <summary>Equation 2. A burning cell tries each neighbour once, and a stride takes a day at most.</summary>
    [MethodImpl(Compile.Kernel)]
    private void Spread(int cell, double time, int day, double unsuppressed, RandomStream crossings)
    {
        var (row, column) = Math.DivRem(cell, grid.Columns);
        var steps = Grid.Steps;
        for (int step = 0; step < steps.Length; step++)
        {
            int next = grid.CellAt(column + steps[step].Across, row + steps[step].Down);
            if (next < 0 || burntIn[next] == forest.Year || crossings.Ahead(8L * cell + step) is var draw && draw >= ground.Rules.Spread.K * unsuppressed || FuelOf(next) is not (>= 0 and int fuel))
            {
                continue;
            }

            // A river that runs from corner to corner is a barrier too.
            if (step % 2 == 1 && FuelOf(cell + steps[step].Across) < 0 && FuelOf(next - steps[step].Across) < 0)
            {
                continue;
            }
            double chance = unsuppressed * ground.SpreadChances[AgeOf(next)], reach = ground.Reaches(day, fuel)[step] * ground.SlopeFactor(cell, next, step);
            if (draw < chance && draw < chance * (1 - Math.Exp(-reach)))
            {
                // The draw also parts ties, which on even ground would otherwise go by the order of the steps.
                front.Enqueue(next, time + (1 - 1e-6 * draw) * grid.CellM / FireGround.StrideM / Math.Max(1, reach));
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private int FuelOf(int cell) => map.CellFuels is { } fuels ? fuels[cell] : forest.Model.CellUnits[cell] < 0 ? -1 : map.UnitFuels[forest.Units[forest.MainPart(cell)]];

    /// <summary>Fuel that is not forest counts as old.</summary>
    [MethodImpl(Compile.Inline)]
    private int AgeOf(int cell) => forest.Model.CellUnits[cell] < 0 ? ground.SpreadChances.Length - 1 : forest.AgeOf(forest.MainPart(cell));
}
