using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>What never changes about a stand's slots, and its trees at year 0. Threads share one.</summary>
internal sealed class StandLayout
{
    private readonly TreeList start;
    private readonly List<Species> kinds = [Species.DouglasFir];
    private readonly int[] kindOfSlot;
    private readonly TreeEquations<Scalar>[] equations;

    /// <param name="stand">The site and variant.</param>
    /// <param name="trees">The records, in the inventory's order.</param>
    /// <param name="regenerationSlots">Room to keep for new Douglas-fir.</param>
    /// <param name="stemWoodCmPerUnit">As in <see cref="Allometry{T}"/>.</param>
    public StandLayout(Stand stand, IReadOnlyList<CompleteTree> trees, int regenerationSlots = 0, double stemWoodCmPerUnit = 1)
    {
        Variant = stand.Variant;
        Site = SiteCurves.SiteOf(stand);
        int slots = (trees.Count + regenerationSlots + Lanes.Most - 1) & -Lanes.Most;
        (kindOfSlot, RecordNumber, start) = (new int[slots], new int[slots], new TreeList(slots));
        foreach (var tree in trees)
        {
            if (!kinds.Contains(tree.Species))
            {
                kinds.Add(tree.Species);
            }
        }

        equations = [.. kinds.ConvertAll(species => new TreeEquations<Scalar>(species, Variant, Site, Biomass.AllometryOf(species, stemWoodCmPerUnit)))];
        start.FillWithPlaceholders();
        int[] thickestFirst = [.. Enumerable.Range(0, trees.Count)];
        Array.Sort(thickestFirst, (a, b) => trees[b].DbhIn.CompareTo(trees[a].DbhIn) is var order and not 0 ? order : b - a);
        foreach (int index in thickestFirst)
        {
            var tree = trees[index];
            int kind = kinds.IndexOf(tree.Species);
            start.Add(tree, equations[kind].Allometry.CarbonT(tree.DbhIn).Value);
            (kindOfSlot[start.FirstSlot], RecordNumber[start.FirstSlot]) = (kind, tree.Number);
        }

        var models = kinds.ConvertAll(species => OrganonSpecies.Of(species, Variant));
        GrowsAs = Array.ConvertAll(kindOfSlot, kind => models[kind].Code);
        IsMajor = Array.ConvertAll(kindOfSlot, kind => models[kind].IsMajor);
        UsesOldGrowth = models.Exists(model => model.CrownBase["c_og2"] != 0 || model.FillingCrownBase["c_og2"] != 0 || model.Mortality["z_bal_og"] != 0);
        HasAlder = GrowsAs.Contains(OrganonSpecies.RedAlder);
    }

    public Variant Variant { get; }

    public Site Site { get; }

    public int Slots => kindOfSlot.Length;

    /// <summary>By slot: the record's place in the inventory, from 1; 0 for regeneration.</summary>
    public int[] RecordNumber { get; }

    /// <summary>By slot: the FIA code of the species whose equations it grows with.</summary>
    public int[] GrowsAs { get; }

    public bool[] IsMajor { get; }

    public bool HasAlder { get; }

    /// <summary>False for most northwest Oregon stands, none of whose equations has the old-growth index in it.</summary>
    public bool UsesOldGrowth { get; }

    public Species SpeciesAt(int slot) => kinds[kindOfSlot[slot]];

    public ref readonly TreeEquations<Scalar> EquationsAt(int slot) => ref equations[kindOfSlot[slot]];

    /// <summary>The equations of each block of slots.</summary>
    public TreeEquations<T>[] Blocks<T>()
        where T : struct, ILanes<T> => Lanes.Interleave<TreeEquations<Scalar>, TreeEquations<T>>(equations, kindOfSlot);

    /// <summary>A column that holds a property of each slot's species.</summary>
    public float[] Column(Func<Species, double> property)
    {
        var values = kinds.ConvertAll(species => (float)property(species));
        return Array.ConvertAll(kindOfSlot, kind => values[kind]);
    }

    /// <summary>A new copy of the trees at year 0.</summary>
    public TreeList Start()
    {
        var trees = new TreeList(Slots);
        trees.CopyFrom(start);
        return trees;
    }
}
