namespace Heartwood.Planning.Stands;

/// <summary>
/// The teaching example of Vanderberg (2011), chapter 2: a stand that is only a basal area, and one choice in each stage, to thin
/// or not. The defaults are his Table 2.1.
/// </summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record BasalAreaProblem
{
    /// <summary>At the start.</summary>
    public double BasalAreaM2Ha { get; init => field = new Bounds(0.1, 300, "m²/ha").Check(value); } = 32.13;

    /// <summary>The number of decisions. Fire can come after each stage but the last.</summary>
    public int Stages { get; init => field = new Bounds(1, 30).Check(value); } = 3;

    /// <summary>The length of a stage.</summary>
    public int StageYears { get; init => field = new Bounds(1, 100, "years").Check(value); } = 30;

    /// <summary>What basal area is multiplied by in a stage.</summary>
    public double GrowthFactor { get; init => field = new Bounds(0.1, 5, "(1.15 for 15% growth)").Check(value); } = 1.15;

    /// <summary>The share of basal area that a thinning removes.</summary>
    public double ThinnedShare { get; init => field = Bounds.Share.Check(value); } = 0.2;

    /// <summary>The mean years between fires.</summary>
    public double FireIntervalYears { get; init => field = Science.Trees.Stand.CheckFireInterval(value)!.Value; } = 50;

    /// <summary>The share of basal area that a fire kills in a stage with no thinning.</summary>
    public double UntreatedMortality { get; init => field = Bounds.Share.Check(value); } = 0.7;

    /// <summary>The share that it kills after a thinning.</summary>
    public double TreatedMortality { get; init => field = Bounds.Share.Check(value); } = 0.2;

    /// <summary>The share of the wood cut that is used.</summary>
    public double Utilisation { get; init => field = Bounds.Share.Check(value); } = 0.85;

    /// <summary>The share of used wood that decays. The rest lasts for ever.</summary>
    public double PerishableShare { get; init => field = Bounds.Share.Check(value); } = 0.75;

    /// <summary>The share of its first amount that perishable wood loses each year.</summary>
    public double ProductDecayRate { get; init => field = WoodFate.RateBounds.Check(value); } = 0.01;

    /// <summary>The same for cut wood that is not used.</summary>
    public double ResidueDecayRate { get; init => field = WoodFate.RateBounds.Check(value); } = 0.029;

    /// <summary>The carbon that goes with a square metre of basal area.</summary>
    public double CarbonTM2 { get; init => field = new Bounds(0.01, 50, "t C/m²").Check(value); } = 2.85;

    /// <summary>The chance of exactly one fire in a stage, as the thesis has it. That understates frequent fire, since two count as none.</summary>
    public double FireChance => StageYears / FireIntervalYears * Math.Pow(1 - 1 / FireIntervalYears, StageYears - 1);

    /// <summary>The share of cut carbon that is still stored some years on (the thesis's equation 1, with neither pool let fall below 0).</summary>
    internal double StoredShare(int years) =>
        Utilisation * (1 - PerishableShare * Math.Min(1, ProductDecayRate * years)) + (1 - Utilisation) * Math.Max(0, 1 - ResidueDecayRate * years);
}
