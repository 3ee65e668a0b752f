using System.Runtime.InteropServices;

namespace Heartwood.Planning.Landscape;

/// <summary>A landscape at the end of a year, and what happened in it. Year 0 is the start.</summary>
public record struct LandscapeYear
{
    /// <summary>The area cut, with what is salvaged.</summary>
    public double HarvestHa { get; internal set; }

    /// <summary>The volume that counts toward the cut.</summary>
    public double HarvestM3 { get; internal set; }

    /// <summary>The part of that which is salvaged.</summary>
    public double SalvageM3 { get; internal set; }

    /// <summary>The forest that fire, or disturbance at the rate of its ecosystem, killed.</summary>
    public double BurnedHa { get; internal set; }

    /// <summary>The forest that insects killed.</summary>
    public double InsectHa { get; internal set; }

    /// <summary>The volume that those killed on harvestable land, before any salvage.</summary>
    public double KilledM3 { get; internal set; }

    /// <summary>What the cuts were missed by.</summary>
    public double ShortfallM3 { get; internal set; }

    /// <summary>The same, for a harvest that emulates fire and so goes by area.</summary>
    public double ShortfallHa { get; internal set; }

    /// <summary>The number of blocks.</summary>
    public double Blocks { get; internal set; }

    /// <summary>The part of the area cut that a helicopter logged.</summary>
    public double HelicopterHa { get; internal set; }

    /// <summary>The length of new road.</summary>
    public double RoadKm { get; internal set; }

    /// <summary>The forest that it cleared.</summary>
    public double RoadHa { get; internal set; }

    /// <summary>On all forest.</summary>
    public double GrowingStockM3 { get; internal set; }

    /// <summary>The part of that on harvestable land.</summary>
    public double HarvestableStockM3 { get; internal set; }

    /// <summary>By area.</summary>
    public double MeanAgeYears { get; internal set; }

    /// <summary>Carbon in live trees.</summary>
    public double LiveTC { get; internal set; }

    /// <summary>Carbon in dead wood, litter and soil.</summary>
    public double DeadTC { get; internal set; }

    /// <summary>Carbon in the products made since the start.</summary>
    public double ProductsTC { get; internal set; }

    /// <summary>Net primary production.</summary>
    public double UptakeTC { get; internal set; }

    /// <summary>What the forest and its products gave back to the air.</summary>
    public double EmittedTC { get; internal set; }

    /// <summary>Net ecosystem production: uptake less decay.</summary>
    public double SequestrationTC { get; internal set; }

    /// <summary>What fire and other disturbances sent straight to the air.</summary>
    public double ReleaseTC { get; internal set; }

    /// <summary>Net biome production: the change in the forest's own carbon.</summary>
    public double SinkTC { get; internal set; }

    /// <summary>The volume that reached mills, roads' included.</summary>
    public double DeliveredM3 { get; internal set; }

    /// <summary>Carbon in all pools of the forest.</summary>
    public readonly double ForestTC => LiveTC + DeadTC;

    /// <summary>That, and products.</summary>
    public readonly double StoredTC => ForestTC + ProductsTC;

    internal readonly bool IsShort => ShortfallM3 + ShortfallHa > 0;

    /// <summary>Every field is a double, so years add up as lists of numbers.</summary>
    internal static void Add(Span<LandscapeYear> sums, ReadOnlySpan<LandscapeYear> years, double factor)
    {
        var into = MemoryMarshal.Cast<LandscapeYear, double>(sums);
        var from = MemoryMarshal.Cast<LandscapeYear, double>(years);
        for (int i = 0; i < into.Length; i++)
        {
            into[i] += factor * from[i];
        }
    }
}

/// <summary>One fire that spread.</summary>
/// <param name="Year">When it burnt.</param>
/// <param name="X">Where it started, in the map's coordinates.</param>
/// <param name="Y">The same.</param>
/// <param name="AreaHa">All that it burnt.</param>
/// <param name="ForestHa">The forest that it killed.</param>
/// <param name="Days">The days on which it burnt.</param>
/// <param name="WasRainedOut">Whether rain, or the end of a season's weather, stopped it.</param>
public readonly record struct LandscapeFire(int Year, double X, double Y, double AreaHa, double ForestHa, int Days, bool WasRainedOut)
{
    /// <summary>The fire zone in which it started.</summary>
    internal int Zone { get; init; }
}

/// <summary>One run of a scenario.</summary>
/// <param name="Years">From 0.</param>
/// <param name="Fires">In the order in which they burnt.</param>
public sealed record LandscapeReplicate(IReadOnlyList<LandscapeYear> Years, IReadOnlyList<LandscapeFire> Fires)
{
    /// <summary>For each year from 1, each management unit's in turn.</summary>
    internal UnitHarvest[] Units { get; init; } = [];

    /// <summary>The forest that burnt in each fire zone, in all years.</summary>
    internal double[] ZonesBurnedHa { get; init; } = [];
}

/// <summary>What one management unit cut in a year. The shortfall is in the unit of its cut.</summary>
internal record struct UnitHarvest(double HarvestM3, double Shortfall);
