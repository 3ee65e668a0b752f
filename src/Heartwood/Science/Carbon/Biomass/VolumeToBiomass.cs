namespace Heartwood.Science.Carbon;

/// <summary>Dry biomass above ground, in t/ha.</summary>
internal readonly record struct TreeBiomass(double Merch, double Foliage, double Other)
{
    public double Total => Merch + Foliage + Other;

    public TreeBiomass Times(double factor) => new(factor * Merch, factor * Foliage, factor * Other);
}

/// <summary>The equations of Boudewyn and others (2007) for one species in one province and ecozone.</summary>
/// <param name="figure">Gives each coefficient by its name in cbm_defaults.db.</param>
internal sealed class VolumeToBiomass(Func<string, double> figure)
{
    private readonly double a = figure("a"), b = figure("b"), maxVolume = figure("max_volume");
    private readonly Expansion smallTrees = Expansion.Of(figure, "nonmerch"), saplings = Expansion.Of(figure, "sap");
    private readonly Proportion bark = Proportion.Of(figure, "a"), branches = Proportion.Of(figure, "b"), foliage = Proportion.Of(figure, "c");
    private readonly (double Wood, double Bark, double Branches) low = Limits(figure, "low"), high = Limits(figure, "high");

    /// <summary>The least volume of the plots that the proportions were fitted to.</summary>
    public double MinVolumeM3Ha { get; } = figure("min_volume");

    /// <summary>The most that small trees may multiply stem wood by.</summary>
    public double SmallTreeCap => smallTrees.Cap;

    /// <summary>The factor for small trees before it is held to its limits. It is infinite at no volume if its exponent is negative.</summary>
    public double RawSmallTreeFactor(double volumeM3Ha) => smallTrees.Raw(MerchStemWoodTHa(volumeM3Ha));

    /// <param name="volumeM3Ha">Merchantable volume.</param>
    /// <param name="topAndStumpShare">The share of the merchantable trees' stems that counts as "other".</param>
    public TreeBiomass At(double volumeM3Ha, double topAndStumpShare)
    {
        if (volumeM3Ha <= 0)
        {
            return default;
        }
        double merchWood = MerchStemWoodTHa(volumeM3Ha), withSmallTrees = merchWood * smallTrees.Held(merchWood), stemWood = withSmallTrees * saplings.Held(withSmallTrees);
        var shares = volumeM3Ha < MinVolumeM3Ha ? low : volumeM3Ha > maxVolume ? high : Shares(volumeM3Ha);
        double total = stemWood / shares.Wood;
        double merch = merchWood * (1 + shares.Bark / shares.Wood) * (1 - topAndStumpShare), leaves = total * (1 - shares.Wood - shares.Bark - shares.Branches);
        return new(merch, leaves, total - merch - leaves);
    }

    private static (double, double, double) Limits(Func<string, double> figure, string end) => (figure($"{end}_stemwood_prop"), figure($"{end}_stembark_prop"), figure($"{end}_branches_prop"));

    /// <summary>Their equation 1.</summary>
    private double MerchStemWoodTHa(double volumeM3Ha) => a * Math.Pow(volumeM3Ha, b);

    /// <summary>Their equations 4 to 7.</summary>
    private (double Wood, double Bark, double Branches) Shares(double volumeM3Ha)
    {
        double log = Math.Log(volumeM3Ha + 5), toBark = bark.ToWood(volumeM3Ha, log), toBranches = branches.ToWood(volumeM3Ha, log);
        double all = 1 + toBark + toBranches + foliage.ToWood(volumeM3Ha, log);
        return (1 / all, toBark / all, toBranches / all);
    }

    /// <summary>Their equations 2 and 3: what smaller trees multiply stem wood by.</summary>
    private readonly record struct Expansion(double K, double A, double B, double Cap)
    {
        public static Expansion Of(Func<string, double> figure, string kind) => new(figure($"k_{kind}"), figure($"a_{kind}"), figure($"b_{kind}"), figure($"cap_{kind}"));

        public double Raw(double stemWoodTHa) => K + A * Math.Pow(stemWoodTHa, B);

        public double Held(double stemWoodTHa) => Math.Min(Math.Max(Raw(stemWoodTHa), 1), Cap);
    }

    /// <summary>A part's mass over that of stem wood.</summary>
    private readonly record struct Proportion(double Constant, double PerVolume, double PerLog)
    {
        public static Proportion Of(Func<string, double> figure, string letter) => new(figure($"{letter}1"), figure($"{letter}2"), figure($"{letter}3"));

        public double ToWood(double volumeM3Ha, double log) => Math.Exp(Constant + PerVolume * volumeM3Ha + PerLog * log);
    }
}
