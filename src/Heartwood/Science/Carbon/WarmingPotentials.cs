namespace Heartwood.Science.Carbon;

/// <summary>What a tonne of each gas counts for, in tonnes of carbon dioxide. The defaults are the IPCC's fifth report's, for 100 years.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record WarmingPotentials
{
    /// <summary>Tonnes of carbon dioxide for a tonne of carbon.</summary>
    internal const double CO2PerC = 44.0 / 12;

    private const double MethanePerC = 16.0 / 12;

    /// <summary>Tonnes of nitrous oxide for a tonne of carbon dioxide from burning, as in the result queries of CBM-CFS3.</summary>
    private const double NitrousOxidePerCO2 = 0.00017;

    /// <summary>That of methane.</summary>
    public double Methane { get; init => field = new Bounds(0, 200).Check(value); } = 28;

    /// <summary>That of nitrous oxide.</summary>
    public double NitrousOxide { get; init => field = new Bounds(0, 1000).Check(value); } = 265;

    /// <summary>A year's net emissions from the land itself, without its wood products. Carbon monoxide counts as the dioxide that it becomes.</summary>
    public Emissions Of(CarbonYear year) => Of(year.DecayTC + year.DisturbanceEmissionTC - year.NppTC, year.MethaneTC) with
    {
        NitrousOxideTCO2e = NitrousOxide * NitrousOxidePerCO2 * CO2PerC * year.BurntToCO2TC,
    };

    /// <summary>For some carbon emitted, of which a part is methane.</summary>
    internal Emissions Of(double emittedTC, double methaneTC) => new(CO2PerC * (emittedTC - methaneTC), Methane * MethanePerC * methaneTC, 0);
}

/// <summary>Greenhouse gases in tonnes of CO₂ equivalent. Below 0 is a removal from the air.</summary>
/// <param name="CarbonDioxideT">Emitted less taken up.</param>
/// <param name="MethaneTCO2e">Methane.</param>
/// <param name="NitrousOxideTCO2e">Nitrous oxide.</param>
public readonly record struct Emissions(double CarbonDioxideT, double MethaneTCO2e, double NitrousOxideTCO2e)
{
    /// <summary>The three together.</summary>
    public double TotalTCO2e => CarbonDioxideT + MethaneTCO2e + NitrousOxideTCO2e;
}
