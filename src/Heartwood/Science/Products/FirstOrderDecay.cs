namespace Heartwood.Science.Products;

/// <summary>A stock that loses a fixed share a year: IPCC 2006, volume 4, equation 12.1.</summary>
/// <param name="Rate">k, which is ln 2 over the half-life.</param>
internal readonly record struct FirstOrderDecay(double Rate)
{
    /// <summary>The share of a stock that is left after a year.</summary>
    public double Kept => Math.Exp(-Rate);

    /// <summary>The share of what arrives evenly through a year that is left at its end.</summary>
    public double InflowKept => Rate < 1e-6 ? 1 - Rate / 2 : (1 - Kept) / Rate;

    /// <summary>Runs a year, and returns what was lost in it.</summary>
    public double Advance(ref double stock, double inflow)
    {
        double lost = (1 - Kept) * stock + (1 - InflowKept) * inflow;
        stock = Kept * stock + InflowKept * inflow;
        return lost;
    }
}
