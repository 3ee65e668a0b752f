using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>An estate at the end of a period, and what happened in it. Period 0 is the start.</summary>
public sealed record EstatePeriod(int Period)
{
    /// <summary>Treated by the harvest actions.</summary>
    public double HarvestAreaHa { get; internal init; }

    /// <summary>What they take, and what is salvaged.</summary>
    public double HarvestM3 { get; internal init; }

    /// <summary>The part of that which is salvaged.</summary>
    public double SalvageM3 { get; internal init; }

    /// <summary>On all land, operable or not.</summary>
    public double GrowingStockM3 { get; internal init; }

    /// <summary>The area burnt.</summary>
    public double BurnedHa { get; internal init; }

    /// <summary>The area that reached its lifespan.</summary>
    public double DiedHa { get; internal init; }

    /// <summary>By area.</summary>
    public double MeanAgeYears { get; internal init; }

    /// <summary>Mean annual increment: each stand's volume over its age, by area.</summary>
    public double MaiM3HaYear { get; internal init; }

    /// <summary>The area of old forest.</summary>
    public double OldForestHa { get; internal init; }

    /// <summary>Carbon in the forest: all pools by the engine, or live trees alone by the factors.</summary>
    public double ForestTC { get; internal init; }

    /// <summary>Carbon in the products made since the start.</summary>
    public double ProductsTC { get; internal init; }

    /// <summary>The two together as the linear program reckoned them, if it did.</summary>
    public double? LinearCarbonTC { get; internal init; }

    /// <summary>The net growth of live trees.</summary>
    public double SequesteredTC { get; internal init; }

    /// <summary>What burning sent straight to the air.</summary>
    public double FireReleaseTC { get; internal init; }

    /// <summary>What was taken to the mill.</summary>
    public double HarvestTC { get; internal init; }

    /// <summary>The change in <see cref="ForestTC"/>.</summary>
    public double SinkTC { get; internal init; }

    /// <summary>The same with the change in <see cref="ProductsTC"/>.</summary>
    public double SinkWithProductsTC { get; internal init; }

    /// <summary>Gains less losses by the IPCC's default figures for boreal forest.</summary>
    public double IpccSinkTC { get; internal init; }

    internal static EstatePeriod Read(BinaryReader reader) => new(reader.ReadInt32())
    {
        HarvestAreaHa = reader.ReadDouble(),
        HarvestM3 = reader.ReadDouble(),
        SalvageM3 = reader.ReadDouble(),
        GrowingStockM3 = reader.ReadDouble(),
        BurnedHa = reader.ReadDouble(),
        DiedHa = reader.ReadDouble(),
        MeanAgeYears = reader.ReadDouble(),
        MaiM3HaYear = reader.ReadDouble(),
        OldForestHa = reader.ReadDouble(),
        ForestTC = reader.ReadDouble(),
        ProductsTC = reader.ReadDouble(),
        SequesteredTC = reader.ReadDouble(),
        FireReleaseTC = reader.ReadDouble(),
        HarvestTC = reader.ReadDouble(),
        SinkTC = reader.ReadDouble(),
        SinkWithProductsTC = reader.ReadDouble(),
        IpccSinkTC = reader.ReadDouble(),
    };

    /// <summary>For a replicate, which has no <see cref="LinearCarbonTC"/>.</summary>
    internal void Write(BinaryWriter writer)
    {
        writer.Write(Period);
        Array.ForEach<double>(
            [
                HarvestAreaHa, HarvestM3, SalvageM3, GrowingStockM3, BurnedHa, DiedHa, MeanAgeYears, MaiM3HaYear, OldForestHa,
                ForestTC, ProductsTC, SequesteredTC, FireReleaseTC, HarvestTC, SinkTC, SinkWithProductsTC, IpccSinkTC,
            ],
            writer.Write);
    }
}

/// <summary>One test of a plan against random fire.</summary>
/// <param name="FailedInPeriod">The period in which no plan could be made, or the target was missed; null if there was none.</param>
/// <param name="Periods">From 0, up to any failure.</param>
public sealed record EstateReplicate(int? FailedInPeriod, IReadOnlyList<EstatePeriod> Periods)
{
    /// <summary>Its carbon account, up to any failure.</summary>
    public Ledger? Ledger { get; internal init; }

    internal static EstateReplicate Read(BinaryReader reader) => new(reader.ReadAll<int>() is [var period] ? period : null, reader.ReadEach(() => EstatePeriod.Read(reader)))
    {
        Ledger = new(reader.ReadString(), reader.ReadAll<LedgerRow>()) { Replicate = reader.ReadInt32() },
    };

    internal void Write(BinaryWriter writer)
    {
        writer.WriteAll<int>(FailedInPeriod is { } failed ? [failed] : []);
        writer.WriteEach(Periods, period => period.Write(writer));
        writer.Write(Ledger!.Scenario);
        writer.WriteAll([.. Ledger.Rows]);
        writer.Write(Ledger.Replicate!.Value);
    }
}
