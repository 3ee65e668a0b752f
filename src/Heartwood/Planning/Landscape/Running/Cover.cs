using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Planning.Landscape;

/// <summary>The young and the old forest of one zone under one rule.</summary>
internal sealed class CoverZone(CoverRule rule, int index, int latestOrigin)
{
    /// <summary>The young area by the year in which it turns old.</summary>
    private readonly double[] turning = new double[latestOrigin + rule.Age + 2];

    public CoverRule Rule => rule;

    public string Name => rule.Zones.Names[index];

    public double Limit => rule.Shares[index];

    public double StartHa { get; private set; }

    public double YoungHa { get; private set; }

    public double OldHa { get; private set; }

    /// <summary>Under a ban, what has been cut.</summary>
    public double CutHa { get; set; }

    /// <summary>The old forest that may still be cut.</summary>
    public double SlackHa => rule.Kind == CoverKind.MaxYoung ? Limit * StartHa - YoungHa : OldHa - Limit * StartHa;

    public double Share => StartHa == 0 ? Limit : rule.Kind switch { CoverKind.MaxYoung => YoungHa, CoverKind.NoHarvest => CutHa, _ => OldHa } / StartHa;

    /// <summary>The cells that wait for it to have slack, in the order of harvest.</summary>
    public PriorityQueue<int, long> Waiting { get; } = new();

    public bool IsOld(int origin, int year) => origin + rule.Age <= year;

    public void Count(int origin, int year, double areaHa)
    {
        StartHa += year == 0 ? areaHa : 0;
        if (IsOld(origin, year))
        {
            OldHa += areaHa;
            return;
        }
        YoungHa += areaHa;
        turning[origin + rule.Age] += areaHa;
    }

    public void StartYear(int year) => (YoungHa, OldHa) = (YoungHa - turning[year], OldHa + turning[year]);

    /// <summary>Its share once the year's growth is counted.</summary>
    public double ShareAtEndOf(int year) => Share + (StartHa == 0 || rule.Kind == CoverKind.NoHarvest ? 0 : (rule.Kind == CoverKind.MaxYoung ? -1 : 1) * turning[year + 1] / StartHa);
}

/// <summary>Keeps count of the cover constraints as a forest changes.</summary>
internal sealed class Cover
{
    private readonly Forest forest;
    private readonly (int[] Cells, CoverZone[] Zones)[] rules;

    public Cover(Forest forest)
    {
        this.forest = forest;
        rules = Array.ConvertAll(forest.Base.Rules, rule => (rule.Zones.Cells, rule.Zones.Names.Select((_, i) => new CoverZone(rule, i, forest.LatestOrigin)).ToArray()));
        Zones = [.. rules.SelectMany(rule => rule.Zones)];
        for (int part = 0; part < forest.AreasHa.Length && rules.Length > 0; part++)
        {
            if (forest.AreasHa[part] > 0)
            {
                Count(part, forest.AreasHa[part]);
            }
        }
    }

    public CoverZone[] Zones { get; }

    public void StartYear() => Array.ForEach(Zones, zone => zone.StartYear(forest.Year));

    [MethodImpl(Compile.Kernel)]
    public void Count(int part, double areaHa)
    {
        foreach (var (cells, zones) in rules)
        {
            if (cells[part / 2] is >= 0 and int zone)
            {
                zones[zone].Count(forest.Origins[part], forest.Year, areaHa);
            }
        }
    }

    /// <summary>Books a harvest against any ban, which is how a report can show that there was none.</summary>
    public void CountCut(int cell, double areaHa)
    {
        foreach (var (cells, zones) in rules)
        {
            if (cells[cell] is >= 0 and int zone)
            {
                zones[zone].CutHa += areaHa;
            }
        }
    }

    /// <summary>A zone that felling some of a part would take past its limit, or further past; null if there is none.</summary>
    [MethodImpl(Compile.Kernel)]
    public CoverZone? Refusing(int part, double areaHa)
    {
        foreach (var (cells, zones) in rules)
        {
            if (cells[part / 2] is >= 0 and int index && zones[index] is var zone && (zone.Rule.Kind == CoverKind.NoHarvest || (zone.IsOld(forest.Origins[part], forest.Year) && zone.SlackHa < areaHa - 1e-9)))
            {
                return zone;
            }
        }
        return null;
    }
}
