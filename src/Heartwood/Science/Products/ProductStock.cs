namespace Heartwood.Science.Products;

/// <summary>Wood products as they go from year to year.</summary>
internal sealed class ProductStock
{
    /// <summary>Half of the carbon that decays in a landfill becomes methane, and the cover oxidises a tenth of what is not caught (IPCC 2006, volume 5).</summary>
    private const double MethaneShare = 0.5, OxidisedShare = 0.1;

    private readonly ProductModel model;
    private readonly double[] shares, inUse, degradable;
    private double inert;

    /// <param name="model">The products.</param>
    /// <param name="madeTC">What has just left the mill at the start.</param>
    public ProductStock(ProductModel model, double madeTC = 0)
    {
        // Shares that miss 1 by rounding must not make or lose carbon.
        double all = model.Classes.Sum(kind => kind.Share);
        shares = [.. model.Classes.Select(kind => kind.Share / all)];
        (this.model, inUse, degradable) = (model, Array.ConvertAll(shares, share => share * madeTC), new double[shares.Length]);
    }

    public ProductYear Advance(double harvestTC)
    {
        double emitted = model.MillLoss * harvestTC, rotted = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            var kind = model.Classes[i];
            double discarded = new FirstOrderDecay(Math.Log(2) / kind.HalfLifeYears).Advance(ref inUse[i], shares[i] * (1 - model.MillLoss) * harvestTC);
            double buried = kind.HalfLifeYears > 0 ? model.LandfillShare * discarded : 0;
            emitted += discarded - buried;
            inert += (1 - kind.DegradableShare) * buried;
            rotted += new FirstOrderDecay(kind.LandfillDecayRate).Advance(ref degradable[i], kind.DegradableShare * buried);
        }
        return new([.. inUse], inert + degradable.Sum(), emitted + rotted, rotted * MethaneShare * (1 - model.MethaneRecovery) * (1 - OxidisedShare));
    }
}
