namespace Heartwood.Planning.Selection;

/// <summary>What a cutting rate gives each year in the long run. Values are in dollars a year, and are means over the processing loss.</summary>
/// <param name="Rate">The share of trees that may be felled each year.</param>
/// <param name="FelledShare">The share that is, which felling ages can make less.</param>
/// <param name="HarvestM3">Their volume.</param>
/// <param name="LiveTC">Carbon in trees.</param>
/// <param name="SoilTC">Carbon in soil.</param>
/// <param name="ProductsTC">Carbon in products.</param>
public sealed record RateOutcome(double Rate, double FelledShare, double HarvestM3, double LiveTC, double SoilTC, double ProductsTC)
{
    /// <summary>The years in which every tree is felled once; null if none is.</summary>
    public double? FellingCycleYears => FelledShare > 0 ? 1 / FelledShare : null;

    /// <summary>In trees, soil and products.</summary>
    public double CarbonTC => LiveTC + SoilTC + ProductsTC;

    /// <summary>That of timber.</summary>
    public double EconomicValue { get; internal init; }

    /// <summary>That of water, soil and carbon.</summary>
    public double EcologicalValue => WaterValue + SoilValue + CarbonValue;

    /// <summary>That of recreation and jobs.</summary>
    public double SocialValue => RecreationValue + EmploymentValue;

    /// <summary>The three together.</summary>
    public double TotalValue => EconomicValue + EcologicalValue + SocialValue;

    /// <summary>The floors that it breaks: "economic", "ecological", "social", or "protected" for any cutting in a protected forest.</summary>
    public IReadOnlyList<string> BrokenFloors { get; internal init; } = [];

    /// <summary>Whether it breaks none.</summary>
    public bool IsFeasible => BrokenFloors.Count == 0;

    /// <summary>The 5th and 95th percentiles of its carbon over the draws.</summary>
    public (double Low, double High) CarbonBandTC { get; internal init; }

    /// <summary>The same for its total value.</summary>
    public (double Low, double High) ValueBand { get; internal init; }

    internal double WaterValue { get; init; }

    internal double SoilValue { get; init; }

    internal double CarbonValue { get; init; }

    internal double RecreationValue { get; init; }

    internal double EmploymentValue { get; init; }

    internal double[] Values => [EconomicValue, EcologicalValue, SocialValue];
}
