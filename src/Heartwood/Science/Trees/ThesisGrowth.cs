using System.Runtime.CompilerServices;
using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>What the thesis's growth remembers of the start of a stage.</summary>
internal sealed class ThesisOpening(int slots)
{
    /// <summary>By slot: the trees after any thinning, and the carbon of one.</summary>
    public float[] PerAcre { get; } = new float[slots];

    public float[] CarbonT { get; } = new float[slots];

    /// <summary>By slot: the trees before the thinning, if <see cref="IsThinned"/>.</summary>
    public float[] UncutPerAcre { get; } = new float[slots];

    public bool IsThinned { get; set; }

    /// <summary>The slot of this stage's ingrowth, or -1.</summary>
    public int IngrowthSlot { get; set; }
}

/// <summary>
/// The growth equations in Appendix 1 of Vanderberg (2011): Douglas-fir in ten-year jumps. They are kept as he has them, faults and all,
/// to reproduce his tables, and they overstate carbon by a half or so. docs/thesis.md lists the faults. Units are inches, feet and acres.
/// </summary>
internal sealed class ThesisGrowth(StandLayout layout, bool capsDensity)
{
    public const int StageYears = 10;

    private const double MostDensityIndex = 525;
    private const double IngrowthPerAcre = 20, IngrowthDbhIn = 2, IngrowthHeightFt = 15, IngrowthCrownRatio = 0.5;
    private const double BasalAreaFactor = 0.005454;

    private readonly double siteIndexFt = layout.Site.DouglasFirFt, lnSite = Math.Log(layout.Site.DouglasFirFt - Site.BreastHeightFt);
    private readonly HannScrivaniCurve<Scalar> heights = HannScrivaniCurve<Scalar>.Fir(layout.Site.DouglasFirFt);
    private readonly Allometry<Scalar> allometry = layout.EquationsAt(0).Allometry;
    private readonly float[] sorting = new float[layout.Slots];

    /// <summary>Grows the trees ten years, and notes in <paramref name="opening"/> how they began.</summary>
    [MethodImpl(Compile.Kernel)]
    public StepCarbon Step(TreeList trees, ThesisOpening opening)
    {
        float[] uncut = opening.IsThinned ? opening.UncutPerAcre : trees.PerAcre;
        double count = 0, squares = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            (count, squares) = (count + uncut[slot], squares + (double)uncut[slot] * trees.DbhIn[slot] * trees.DbhIn[slot]);
        }
        double index = new Stocking(count, squares).DensityIndex;
        trees.PerAcre.AsSpan(0, trees.Slots).CopyTo(opening.PerAcre);
        trees.CarbonT.AsSpan(0, trees.Slots).CopyTo(opening.CarbonT);

        // The cap kills large and small trees alike, and only in a stage with no thinning. The thesis's gain from thinning comes from this.
        var carbon = Grow(trees, uncut, capsDensity && !opening.IsThinned && index > MostDensityIndex ? 1 - MostDensityIndex / index : 0);
        trees.Sort(sorting);
        (opening.IngrowthSlot, opening.IsThinned) = (-1, false);
        trees.Year += StageYears;
        if (index >= MostDensityIndex)
        {
            return carbon;
        }
        trees.Add(new(0, Species.DouglasFir, IngrowthDbhIn, IngrowthHeightFt, IngrowthCrownRatio, IngrowthPerAcre * (1 - index / MostDensityIndex)), allometry.CarbonT(IngrowthDbhIn).Value);
        opening.IngrowthSlot = trees.FirstSlot;
        double added = (double)trees.PerAcre[trees.FirstSlot] * trees.CarbonT[trees.FirstSlot] / Units.HectaresPerAcre;
        return carbon with { Gained = carbon.Gained + added, Live = carbon.Live + added };
    }

    /// <summary>Adds one share to the mortality of the stage just grown, and to that of its ingrowth.</summary>
    /// <returns>The carbon that those trees began the stage with, the carbon that they would have gained in it, and what is left alive.</returns>
    [MethodImpl(Compile.Kernel)]
    public static (double Killed, double Forgone, double Live) Kill(TreeList trees, ThesisOpening opening, double share)
    {
        double killed = 0, lost = 0, live = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            bool isNew = slot == opening.IngrowthSlot;
            double before = trees.PerAcre[slot], after = trees.PerAcre[slot] = (float)Math.Max(0, before - share * (isNew ? before : opening.PerAcre[slot]));
            killed += isNew ? 0 : (before - after) * opening.CarbonT[slot];
            lost += (before - after) * trees.CarbonT[slot];
            live += after * trees.CarbonT[slot];
        }
        return (killed / Units.HectaresPerAcre, (lost - killed) / Units.HectaresPerAcre, live / Units.HectaresPerAcre);
    }

    [MethodImpl(Compile.Inline)]
    private static double CrownRatio(double dbh, double height, double ccfl, double ownBasalArea) =>
        1 - 1 / (1 + Math.Exp(1.94093 - 0.0065029 * height - 0.0048737 * ccfl - 0.261573 * Math.Log(ownBasalArea) + 1.08785 * dbh / height));

    [MethodImpl(Compile.Inline)]
    private double DiameterGrowthIn(double dbh, double crownRatio, double bal, double ownBasalArea) => 2.01 * Math.Exp(
        -4.69624 + 0.339513 * Math.Log(dbh + 1) - 0.00042826 * dbh * dbh + 1.19952 * Math.Log((crownRatio + 0.2) / 1.2) + 1.15612 * lnSite
        - 0.0000446327 * bal * bal / Math.Log(dbh + 5) - 0.0237003 * Math.Sqrt(ownBasalArea));

    [MethodImpl(Compile.Inline)]
    private double ShareDying(double dbh, double crownRatio, double bal) =>
        0.019 / (1 + Math.Exp(0.149558 + 0.203923 * dbh + 7.32001 * crownRatio - 0.0133533 * siteIndexFt - 0.00168508 * bal));

    [MethodImpl(Compile.Kernel)]
    private StepCarbon Grow(TreeList trees, float[] uncut, double cappedShare)
    {
        double bal = 0, ccfl = 0, gained = 0, died = 0, live = 0;
        foreach (int slot in trees.ThickestFirst)
        {
            double n = trees.PerAcre[slot], dbh = trees.DbhIn[slot], height = trees.HeightFt[slot], oldCarbon = trees.CarbonT[slot];
            if (n > 0)
            {
                // Where the stand's basal area belongs, the thesis puts the record's own; and for a partly cut record, the part that was cut.
                double own = BasalAreaFactor * dbh * dbh * (uncut[slot] > n ? uncut[slot] - n : n), ratio = CrownRatio(dbh, height, ccfl, own);
                double after = trees.PerAcre[slot] = (float)(n * Math.Max(0, 1 - ShareDying(dbh, ratio, bal) - cappedShare));
                trees.CrownRatio[slot] = (float)Math.Max(ratio, TreeRecord.CrownRatioBounds.Least);
                trees.DbhIn[slot] = (float)(dbh + DiameterGrowthIn(dbh, ratio, bal, own));
                trees.HeightFt[slot] = (float)(height + 1.95 * heights.PotentialFt(height).Value);
                double carbon = trees.CarbonT[slot] = (float)allometry.CarbonT(trees.DbhIn[slot]).Value, crownRadius = 1.6654 + 0.0355 * dbh;
                (gained, died, live) = (gained + after * (carbon - oldCarbon), died + (n - after) * oldCarbon, live + after * carbon);
                (bal, ccfl) = (bal + BasalAreaFactor * dbh * dbh * n, ccfl + 0.0023 * Math.PI * crownRadius * crownRadius * n);
            }
        }
        return new(gained / Units.HectaresPerAcre, died / Units.HectaresPerAcre, live / Units.HectaresPerAcre);
    }
}
