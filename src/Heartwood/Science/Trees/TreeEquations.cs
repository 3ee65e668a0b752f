using Heartwood.Numerics;
using Heartwood.Science.Trees.Equations;

namespace Heartwood.Science.Trees;

/// <summary>Every equation of one species on one site; in lanes, those of a block of slots. Flags are 1 or 0.</summary>
internal readonly struct TreeEquations<T>
    where T : struct, ILanes<T>
{
    public readonly CrownWidth<T> CrownWidth;
    public readonly DiameterGrowth<T> DiameterGrowth;
    public readonly HeightGrowth<T> HeightGrowth;
    public readonly HannScrivaniCurve<T> HannScrivani;
    public readonly BruceCurve<T> Bruce;
    public readonly FlewellingCurve<T> Flewelling;
    public readonly HeightDiameter<T> HeightDiameter;
    public readonly Mortality<T> Mortality;
    public readonly CrownBase<T> CrownBase;
    public readonly CrownBaseLimit<T> CrownBaseLimit;
    public readonly Allometry<T> Allometry;
    public readonly T IsMajor, IsDouglasFir, IsAlder, FollowsFlewelling, IsConifer;

    /// <summary>Makes the scalar form, which <see cref="Lanes.Interleave"/> turns into lanes.</summary>
    public TreeEquations(Species species, Variant variant, Site site, Allometry<T> allometry)
    {
        var rows = OrganonSpecies.Of(species, variant);
        CrownWidth = new(rows.CrownWidth);
        DiameterGrowth = new(rows.DiameterGrowth, site);
        HeightGrowth = new(rows.HeightGrowth);
        HeightDiameter = new(rows.HeightDiameter);
        Mortality = new(rows.Mortality, site);
        CrownBase = new(rows.CrownBase, site);
        CrownBaseLimit = new(rows.CrownBaseLimit);
        Allometry = allometry;

        string curve = rows.HeightGrowth.Text("curve");
        double siteIndexFt = site.IndexFt(rows.HeightGrowth) * rows.HeightGrowth["site_factor"];
        if (variant == Variant.Swo)
        {
            HannScrivani = curve == "hann_scrivani_pine" ? HannScrivaniCurve<T>.Pine(siteIndexFt) : HannScrivaniCurve<T>.Fir(siteIndexFt);
        }
        else
        {
            Bruce = new(siteIndexFt);
            Flewelling = new(siteIndexFt);
        }

        FollowsFlewelling = curve == "flewelling" ? 1 : 0;
        IsMajor = rows.IsMajor ? 1 : 0;
        IsDouglasFir = rows.Code == OrganonSpecies.DouglasFir ? 1 : 0;
        IsAlder = rows.Code == OrganonSpecies.RedAlder ? 1 : 0;
        IsConifer = species.IsConifer ? 1 : 0;
    }
}
