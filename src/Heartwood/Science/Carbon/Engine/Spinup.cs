using System.Runtime.InteropServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Carbon;

/// <summary>
/// Gives cohorts their first pools: rotations of the historic disturbance until the soil is steady, the last disturbance, and growth
/// to each one's age. Cohorts that differ only in age share all of that work.
/// </summary>
internal sealed class Spinup(Cohorts cohorts)
{
    /// <summary>Histories are run side by side in batches of this many, which are shared among threads.</summary>
    private const int BatchSize = 32;

    private const double SteadyChange = 0.001;

    private static readonly Disturbance Harmless = new("", _ => null);

    private readonly Dictionary<(int Unit, CarbonCurve Curve, Disturbance Historic, Disturbance LastPass, bool Grows), History> histories = [];

    /// <summary>Asks for the pools of a cohort. Its state must have its curve, its last disturbance and its age, or with no age the years since that disturbance.</summary>
    public void Add(int cohort, Disturbance historic)
    {
        var (state, unit) = (cohorts[cohort], cohorts.UnitOf(cohort));
        bool grows = state.Age == state.YearsSinceDisturbance;
        var history = CollectionsMarshal.GetValueRefOrAddDefault(histories, (unit.Id, state.Curve!, historic, state.LastDisturbance, grows), out _)
            ??= new(unit, state.Curve!, historic.MatrixIn(unit)!, state.LastDisturbance.MatrixIn(unit)!, grows);
        history.Wanted.Add(((long)state.YearsSinceDisturbance << 32) | (uint)cohort);
    }

    public void Run(int threads, CancellationToken cancellation)
    {
        List<History[]> batches = [.. histories.Values.GroupBy(history => history.Unit.Id).SelectMany(unit => unit.Chunk(BatchSize))];
        new Workers<CohortPage.Workspace>(threads, () => new(), cancellation).For(batches.Count, (space, i) => Run(batches[i], space));
    }

    private static double Humus(CohortPage page, int slot) => page[slot, Pool.AboveGroundSlowSoil] + page[slot, Pool.BelowGroundSlowSoil];

    /// <summary>Returns each history's pools just after its last disturbance.</summary>
    private static PoolValues[] Rotate(History[] batch, CohortPage page, CohortPage.Workspace space)
    {
        var rates = batch[0].Unit.Rates;
        var (ends, humus, isDone) = (new PoolValues[batch.Length], new double[batch.Length], new bool[batch.Length]);
        bool[] isLast = new bool[batch.Length];
        for (int rotation = 1; Array.IndexOf(isDone, false) >= 0; rotation++)
        {
            // The first rotation is a year short, and steadiness is judged before a rotation's last year.
            for (int year = rotation == 1 ? 2 : 1; year < rates[RateNames.ReturnInterval]; year++)
            {
                page.Advance(space);
            }
            for (int slot = 0; slot < batch.Length; slot++)
            {
                isLast[slot] = rotation >= rates[RateNames.MaxRotations] || (rotation > rates[RateNames.MinRotations] && Math.Abs(Humus(page, slot) - humus[slot]) / humus[slot] < SteadyChange);
                humus[slot] = Humus(page, slot);
            }
            page.Advance(space);
            for (int slot = 0; slot < batch.Length; slot++)
            {
                page.Read(slot, out var pools);
                (isLast[slot] ? batch[slot].LastPass : batch[slot].Historic).Apply(ref pools);

                // Trees that survive vanish.
                pools[(int)Pool.SoftwoodMerch..(int)Pool.AboveGroundVeryFastSoil].Clear();
                page.Write(slot, pools);
                page[slot].Age = 0;
                (ends[slot], isDone[slot]) = isLast[slot] && !isDone[slot] ? (pools, true) : (ends[slot], isDone[slot]);
            }
        }
        return ends;
    }

    private void Run(History[] batch, CohortPage.Workspace space)
    {
        var unit = batch[0].Unit;
        var page = new CohortPage(new(unit, unit.Rates[RateNames.HistoricTemperature]), 0, isSimulated: true);
        var forest = new LandClass(0, "", IsForest: true, IsSimulated: true, -1, 0, 0);
        foreach (var history in batch)
        {
            page[page.NewSlot()] = new() { Curve = history.Curve, LandClass = forest, LastDisturbance = Harmless, IsSimulated = true };
            history.Wanted.Sort();
        }
        var ends = Rotate(batch, page, space);
        for (int slot = 0; slot < batch.Length; slot++)
        {
            page.Write(slot, ends[slot]);
            page[slot].Curve = batch[slot].Grows ? batch[slot].Curve : null;
        }

        int[] served = new int[batch.Length];
        for (long year = 0, last = batch.Max(history => history.Wanted[^1] >> 32); year <= last; year++)
        {
            for (int slot = 0; slot < batch.Length; slot++)
            {
                for (var wanted = batch[slot].Wanted; served[slot] < wanted.Count && wanted[served[slot]] >> 32 == year; served[slot]++)
                {
                    page.Read(slot, out var pools);
                    cohorts.SetPools((int)wanted[served[slot]], pools);
                }
            }
            page.Advance(space);
        }
    }

    private sealed record History(SpatialUnit Unit, CarbonCurve Curve, DisturbanceMatrix Historic, DisturbanceMatrix LastPass, bool Grows)
    {
        /// <summary>Each cohort's number, with its years since the last disturbance in the high half.</summary>
        public List<long> Wanted { get; } = [];
    }
}
