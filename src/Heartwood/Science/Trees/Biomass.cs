using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>The oven-dry mass of one tree, by part (Jenkins, Chojnacky, Heath and Birdsey 2003).</summary>
public sealed class Biomass
{
    private static readonly CoefficientRow[] Groups = CoefficientRow.Load("jenkins_groups");
    private static readonly CoefficientRow[] Components = CoefficientRow.Load("jenkins_components");
    private static readonly CoefficientRow[] Volumes = CoefficientRow.Load("stem_volume");

    private readonly Species species;
    private readonly double dbhCm;

    private Biomass(Species species, double dbhCm)
    {
        this.species = species;
        this.dbhCm = dbhCm;
        AbovegroundKg = AllometryOf(species).AbovegroundKg(dbhCm).Value;
    }

    /// <summary>Stem, bark, branches and foliage.</summary>
    public double AbovegroundKg { get; }

    /// <summary>Half of the aboveground mass.</summary>
    public double AbovegroundCarbonKg => Allometry<Scalar>.CarbonShare * AbovegroundKg;

    /// <summary>Wood of the merchantable stem.</summary>
    public double StemWoodKg => Part("stem_wood");

    /// <summary>Bark of the merchantable stem.</summary>
    public double StemBarkKg => Part("stem_bark");

    /// <summary>Needles or leaves.</summary>
    public double FoliageKg => Part("foliage");

    /// <summary>What is left of the aboveground mass: branches, top and stump.</summary>
    public double BranchesKg => AbovegroundKg - StemWoodKg - StemBarkKg - FoliageKg;

    /// <summary>Coarse roots, which are additional to the aboveground mass.</summary>
    public double CoarseRootsKg => Part("coarse_roots");

    /// <summary>The mass of a tree. The equations were fitted from 2.5 cm up; a smaller tree has the proportions of that size.</summary>
    public static Biomass Of(Species species, double dbhCm) => new(species, TreeRecord.DbhBounds.Check(dbhCm, nameof(dbhCm)));

    /// <summary>
    /// Total stem volume inside bark, from a fit to ORGANON's volumes with a median error of 2% for conifers.
    /// It is good for reporting a harvest, not for selling one.
    /// </summary>
    public static double StemVolumeM3(Species species, double dbhCm, double heightM) => AllometryOf(species).VolumeM3(
        TreeRecord.DbhBounds.Check(dbhCm, nameof(dbhCm)) / Units.CmPerInch,
        TreeRecord.HeightBounds.Check(heightM, nameof(heightM)) / Units.MetresPerFoot).Value;

    internal static Allometry<Scalar> AllometryOf(Species species, double stemWoodCmPerUnit = 1) => new(
        Groups.First(row => row.Text("group") == species.JenkinsGroup),
        Component(species, "stem_wood"),
        Volumes.First(row => row.Text("wood") == Wood(species)),
        stemWoodCmPerUnit);

    private static string Wood(Species species) => species.IsConifer ? "softwood" : "hardwood";

    private static CoefficientRow Component(Species species, string name) =>
        Components.First(row => row.Text("wood") == Wood(species) && row.Text("component") == name);

    private double Part(string name)
    {
        var row = Component(species, name);
        return AbovegroundKg * Allometry<Scalar>.Ratio(row["r0"], row["r1"], dbhCm).Value;
    }
}
