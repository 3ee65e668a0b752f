using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Selection;

/// <summary>What a forest's services are worth in a year: equations 16 to 26 of the MCM paper (2022). It prints only the price of carbon; the other defaults are assumed.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record ForestValues
{
    private const double SoilDensityTM3 = 1.3;

    /// <summary>The paper gives its regression no unit. In this one, a forest of Penobscot's size holds most of its rain less evaporation.</summary>
    private const double WaterUnitM3 = 10_000;

    private static readonly Bounds Money = new(0, 1e7, "$"), Depth = new(0, 15_000, "mm"), Jobs = new(0, 100, "jobs a hectare");

    /// <summary>For a tonne of CO₂. The paper's is 150 for a tonne of carbon.</summary>
    public double CarbonPrice { get; init => field = Money.Check(value); } = 40.9;

    /// <summary>The share of that price which storing a tonne earns each year. The paper adds the whole stock's price to yearly values, as 1 does here.</summary>
    public double CarbonRent { get; init => field = Bounds.Share.Check(value); } = 0.03;

    /// <summary>For a cubic metre held.</summary>
    public double WaterPrice { get; init => field = Money.Check(value); } = 0.02;

    /// <summary>In a year.</summary>
    public double RainMm { get; init => field = Depth.Check(value); } = 1060;

    /// <summary>In a year, with what plants transpire.</summary>
    public double EvaporationMm { get; init => field = Depth.Check(value); } = 520;

    /// <summary>Trees below this age count as young, and hold less water.</summary>
    public int YoungAge { get; init => field = SelectionSpecies.AgeBounds.Check(value); } = 20;

    /// <summary>μ: the soil that would be lost without the forest.</summary>
    public double ErosionTHaYear { get; init => field = new Bounds(0, 1000, "t/ha a year").Check(value); } = 5;

    /// <summary>The soil's depth.</summary>
    public double SoilDepthM { get; init => field = new Bounds(0.01, 20, "m").Check(value); } = 0.6;

    /// <summary>What a hectare is worth that is not lost.</summary>
    public double LandPricePerHa { get; init => field = Money.Check(value); } = 2500;

    /// <summary>For a year.</summary>
    public double Wage { get; init => field = Money.Check(value); } = 50_000;

    /// <summary>Jobs for each hectare's worth of trees felled in a year.</summary>
    public double FellingJobsPerHa { get; init => field = Jobs.Check(value); } = 0.05;

    /// <summary>Jobs for each hectare of forest.</summary>
    public double TendingJobsPerHa { get; init => field = Jobs.Check(value); } = 0.001;

    /// <summary>Equation 23, which is for 100 ha and starts at a cycle of 50 years.</summary>
    internal static double Recreation(double cycleYears, double areaHa) => areaHa / 100 * cycleYears switch
    {
        < 50 => 0,
        < 120 => 4442.70,
        < 180 => 7.3783 * cycleYears + 3557.30,
        _ => 6496.25,
    };

    /// <summary>Equations 16 and 17. No forest holds more than its rain less evaporation.</summary>
    internal double Water(double youngShare, double areaHa) => RainMm - EvaporationMm is > 0 and var surplusMm
        ? WaterPrice * Math.Min(10 * surplusMm * areaHa, WaterUnitM3 * Math.Exp(-2.16 + 0.540 * (1 - youngShare) * Math.Log(areaHa) + 0.728 * Math.Log(surplusMm)))
        : 0;

    /// <summary>Equation 18.</summary>
    internal double Soil(double areaHa) => ErosionTHaYear * areaHa / (SoilDensityTM3 * SoilDepthM * Units.SquareMetresPerHectare) * LandPricePerHa;

    /// <summary>Equation 19, by the year.</summary>
    internal double Carbon(double stockTC) => CarbonRent * CarbonPrice * WarmingPotentials.CO2PerC * stockTC;

    /// <summary>Equations 24 and 25.</summary>
    internal double Employment(double felledShare, double areaHa) => Wage * areaHa * (FellingJobsPerHa * felledShare + TendingJobsPerHa);
}
