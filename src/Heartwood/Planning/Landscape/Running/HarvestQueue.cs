using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>How a block is got out.</summary>
internal enum Reach
{
    /// <summary>On the ground, or by helicopter where only that will do, within its reach.</summary>
    Near,

    /// <summary>Too far for the ground, but within a helicopter's reach.</summary>
    Flown,

    /// <summary>It is taken only when there is nothing else.</summary>
    Far,
}

/// <summary>
/// The cells at which a block may start, in the order of preference, for each management unit. A cell that cannot be cut waits where
/// it will be found again, by the year or with the zone that holds it back, so that no year looks through them all.
/// </summary>
internal sealed class HarvestQueue
{
    private readonly Forest forest;
    private readonly LandscapeScenario scenario;
    private readonly Access? access;
    private readonly RandomStream ties;
    private readonly PriorityQueue<int, long>[] queues;
    private readonly List<int>?[] due;
    private readonly Standing[] standings;

    /// <summary>The cells that were found to be in too small a patch for a block.</summary>
    private readonly bool[] isSliver;

    private readonly double groundSquare, helicopterSquare;

    public HarvestQueue(Forest forest, LandscapeScenario scenario, Access? access, RandomStream ties, int years)
    {
        (this.forest, this.scenario, this.access, this.ties) = (forest, scenario, access, ties);
        (queues, due, standings) = (Array.ConvertAll(forest.Model.Management.Names, _ => new PriorityQueue<int, long>()), new List<int>?[years + 1], new Standing[forest.Model.Grid.Cells]);
        isSliver = new bool[standings.Length];
        (groundSquare, helicopterSquare) = (Math.Pow(1000 * scenario.GroundReachKm / forest.Model.Grid.CellM, 2), Math.Pow(1000 * scenario.HelicopterReachKm / forest.Model.Grid.CellM, 2));
        for (int part = 0; part < forest.AreasHa.Length; part += 2)
        {
            Restart(part);
        }
        forest.Replaced += Restart;
    }

    private enum Standing : byte
    {
        Unripe,
        Queued,
        HeldBack,
    }

    public Reach ReachOf(int cell) => ReachAt(cell, access?.SquareOf(cell) ?? 0);

    public void StartYear()
    {
        foreach (int cell in due[forest.Year] ?? [])
        {
            if (standings[cell] == Standing.Unripe && forest.IsRipe(cell))
            {
                Enqueue(cell);
            }
        }
        due[forest.Year] = null;
        Release();
    }

    /// <summary>The most preferred cell of a unit, which then leaves the queue; -1 if there is none.</summary>
    [MethodImpl(Compile.Kernel)]
    public int Next(int unit)
    {
        do
        {
            while (queues[unit].TryDequeue(out int cell, out long key))
            {
                if (standings[cell] == Standing.Queued && key == KeyOf(cell))
                {
                    standings[cell] = Standing.Unripe;
                    return cell;
                }
            }
        }
        while (Release(unit));
        return -1;
    }

    /// <summary>Puts a cell behind all others, so that a block beside it may take it in. Returns false if it was there already.</summary>
    public bool PutLast(int cell)
    {
        if (isSliver[cell])
        {
            return false;
        }
        isSliver[cell] = true;
        Enqueue(cell);
        return true;
    }

    public void WaitFor(int cell, CoverZone zone)
    {
        standings[cell] = Standing.HeldBack;
        zone.Waiting.Enqueue(cell, KeyOf(cell));
    }

    public void WaitUntil(int cell, int year)
    {
        standings[cell] = Standing.Unripe;
        if (year < due.Length)
        {
            (due[year] ??= []).Add(cell);
        }
    }

    /// <summary>Call it when a cell's distance has shrunk.</summary>
    public void Moved(int cell, int squareBefore)
    {
        if (standings[cell] == Standing.Queued && KeyAt(cell, squareBefore) != KeyOf(cell))
        {
            Enqueue(cell);
        }
    }

    private void Restart(int part)
    {
        if (part % 2 == 0)
        {
            isSliver[part / 2] = false;
            WaitUntil(part / 2, Math.Max(forest.Year + 1, forest.RipeIn(part / 2)));
        }
    }

    private void Enqueue(int cell)
    {
        standings[cell] = Standing.Queued;
        queues[forest.Model.Management.Cells[cell]].Enqueue(cell, KeyOf(cell));
    }

    /// <summary>Puts back as many of each zone's cells as it has slack for; or for one unit that has run out, as many of its own. Returns whether there were any.</summary>
    private bool Release(int? unit = null)
    {
        bool any = false;
        List<(int, long)> others = [];
        foreach (var zone in forest.Cover.Zones)
        {
            for (double slack = zone.SlackHa; slack > 0 && zone.Waiting.TryPeek(out int cell, out long key) && (standings[cell] != Standing.HeldBack || forest.AreasHa[2 * cell] <= slack);)
            {
                zone.Waiting.Dequeue();
                if (standings[cell] == Standing.HeldBack && forest.Model.Management.Cells[cell] != (unit ?? forest.Model.Management.Cells[cell]))
                {
                    others.Add((cell, key));
                }
                else if (standings[cell] == Standing.HeldBack)
                {
                    (slack, any) = (slack - forest.AreasHa[2 * cell], true);
                    Enqueue(cell);
                }
            }
            zone.Waiting.EnqueueRange(others);
            others.Clear();
        }
        return any;
    }

    private Reach ReachAt(int cell, int square) => forest.Model.Helicopter is { } flown
        ? square <= (flown[cell] ? helicopterSquare : groundSquare) ? Reach.Near : Reach.Far
        : square <= groundSquare ? Reach.Near : square <= helicopterSquare ? Reach.Flown : Reach.Far;

    private long KeyOf(int cell) => KeyAt(cell, access?.SquareOf(cell) ?? 0);

    /// <summary>The least comes first: whether it is a sliver, then the reach, then any distance, then the year of origin, and then a draw.</summary>
    [MethodImpl(Compile.Inline)]
    private long KeyAt(int cell, int square) => (isSliver[cell] ? 1L << 62 : 0)
        | (long)ReachAt(cell, square) << 60
        | (scenario.Preference == HarvestPreference.NearestRoad ? (long)Math.Sqrt(square) << 43 : 0)
        | (long)(forest.Origins[2 * cell] + 4096) << 30
        | (long)(ties.Ahead(cell) * (1 << 30));
}
