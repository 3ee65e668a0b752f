using System.Collections;
using Heartwood.Numerics;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Landscape;

/// <summary>The replicates of one scenario. Each is kept as two parts: its own rows, and what is only added up.</summary>
internal sealed class ReplicateTally(LandscapeSetup setup, LandscapeRun run, int index, Parts parts) : IReadOnlyList<LandscapeReplicate>
{
    private readonly LandscapeYear[] means = new LandscapeYear[setup.Problem.Years + 1];
    private readonly CarbonYear[][] groups = [.. Enumerable.Range(0, setup.Problem.Years + 1).Select(_ => Enumerable.Range(0, setup.Model.ManagementUnits.Count * CellCarbon.Statuses).Select(_ => new CarbonYear()).ToArray())];
    private readonly int[] burns = new int[setup.Fire is null ? 0 : setup.Model.Grid.Cells];
    private readonly FireSizes sizes = new();
    private readonly (double Sum, double Squares)[] zones = new (double, double)[setup.Fire?.ForestHa.Length ?? 0];
    private RunDetail? first;
    private int missed;

    public LandscapeRun Run => run;

    public int Index => index;

    public int Count => setup.Problem.Replicates;

    /// <summary>From 0.</summary>
    public LandscapeReplicate this[int place] => Parts.Unpack(parts.Read(NameOf("rows", place + 1)), reader =>
        new LandscapeReplicate(reader.ReadAll<LandscapeYear>(), reader.ReadAll<LandscapeFire>()) { Units = reader.ReadAll<UnitHarvest>(), ZonesBurnedHa = reader.ReadAll<double>() });

    public bool Has(int replicate) => parts.Has(NameOf("sums", replicate));

    /// <summary>Threads may call it at once.</summary>
    public bool Keep(int replicate, RunRecord record)
    {
        Interlocked.CompareExchange(ref first, record.Detail, null);
        parts.Keep(NameOf("rows", replicate), Parts.Pack(writer =>
        {
            writer.WriteAll([.. record.Replicate.Years]);
            writer.WriteAll([.. record.Replicate.Fires]);
            writer.WriteAll(record.Replicate.Units);
            writer.WriteAll(record.Replicate.ZonesBurnedHa);
        }));
        parts.Keep(NameOf("sums", replicate), Parts.Pack(writer =>
        {
            writer.WriteAll(record.Burns);
            foreach (var year in record.Groups)
            {
                writer.WriteAll([.. year.Index().Where(group => !group.Item.IsEmpty).Select(group => group.Index)]);
                Array.ForEach(Array.FindAll(year, group => !group.IsEmpty), group => group.Write(writer));
            }
        }));
        return true;
    }

    /// <summary>Adds up one that has been kept.</summary>
    public bool Add(int replicate)
    {
        var rows = this[replicate - 1];
        LandscapeYear.Add(means, [.. rows.Years], 1.0 / Count);
        sizes.Add(rows.Fires.Select(fire => fire.AreaHa));
        missed += rows.Years.Any(year => year.IsShort) ? 1 : 0;
        foreach (var (zone, burnedHa) in rows.ZonesBurnedHa.Index())
        {
            zones[zone] = (zones[zone].Sum + burnedHa, zones[zone].Squares + burnedHa * burnedHa);
        }
        return Parts.Unpack(parts.Read(NameOf("sums", replicate)), reader =>
        {
            ushort[] own = reader.ReadAll<ushort>();
            for (int cell = 0; cell < own.Length; cell++)
            {
                burns[cell] += own[cell];
            }
            Array.ForEach(groups, year => Array.ForEach(reader.ReadAll<int>(), group => year[group].Add(CarbonYear.Read(reader), 1.0 / Count)));
            parts.Release(NameOf("sums", replicate));
            return true;
        });
    }

    public LandscapeOutcome Outcome(double[] cuts)
    {
        var (problem, carbon) = (setup.Problem, Array.ConvertAll(groups, CarbonYear.Total));
        FireZoneOutcome Zone((double Sum, double Squares) burned, int zone) => new(
            setup.Fire!.Map.Zones.Names[zone],
            setup.Fire.ForestHa[zone],
            setup.Fire.Map.Targets[zone].CycleYears,
            burned.Sum > 0 ? setup.Fire.ForestHa[zone] * Count * problem.Years / burned.Sum : null,
            burned.Sum > 0 && Count > 1 ? Math.Sqrt(Math.Max(0, Count * burned.Squares / (burned.Sum * burned.Sum) - 1) / (Count - 1)) : null);
        return new(run.Scenario)
        {
            CutsM3Year = run.Scenario.FireEmulation == 0 ? cuts : [.. cuts.Select((_, unit) => this.Average(rows => rows.Units.Where((_, i) => i % cuts.Length == unit).Average(year => year.HarvestM3)))],
            WasSearched = Array.ConvertAll(FlowSearch.Given(setup, run), double.IsInfinity),
            Netdowns = run.Base.Steps,
            Base = run.Base,
            Replicates = this,
            Means = means,
            ReplicatesShort = missed,
            Groups = groups,
            Carbon = carbon,
            Products = problem.Products.Run(carbon.Select(year => year.HarvestTC)),
            FireZones = [.. zones.Select(Zone)],
            BurnChances = Array.ConvertAll(burns, count => (float)count / Count / problem.Years),
            FireSizes = sizes,
            First = first!,
        };
    }

    public IEnumerator<LandscapeReplicate> GetEnumerator() => Enumerable.Range(0, Count).Select(place => this[place]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private string NameOf(string kind, int replicate) => Text.Of($"{kind}-{index + 1}-{replicate}");
}
