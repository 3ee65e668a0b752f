using Heartwood.Science.Fire;

namespace Heartwood.Planning.Landscape;

/// <summary>An FBP fuel, as it is before the leaves come out and after.</summary>
internal sealed record SeasonalFuel(FbpFuel Leafless, FbpFuel Green)
{
    /// <summary>Green aspen is not one of the 17 types. It is taken as a green mixedwood with no conifers, which spreads a fifth as fast as D1.</summary>
    public static FbpFuel GreenAspen { get; } = new(FbpFuelType.M2) { ConiferPct = 0 };

    /// <summary>Our own reading of the types' descriptions; null for a species that none fits.</summary>
    public static SeasonalFuel? OfSpecies(string species)
    {
        bool Is(params string[] words) => Array.Exists(words, Text.Key(species).Contains);
        static SeasonalFuel Always(FbpFuelType type) => new(new(type), new(type));
        return Is("mixedwood") ? new(new(FbpFuelType.M1), new(FbpFuelType.M2))
            : Is("aspen", "poplar", "birch", "maple", "alder", "cottonwood", "hardwood", "tamarack", "larch") ? new(new(FbpFuelType.D1), GreenAspen)
            : Is("jackpine", "lodgepole") ? Always(FbpFuelType.C3)
            : Is("ponderosa", "douglas") ? Always(FbpFuelType.C7)
            : Is("redpine", "whitepine", "hemlock", "cedar", "cypress", "sitka", "amabilis") ? Always(FbpFuelType.C5)
            : Is("spruce", "fir", "softwood") ? Always(FbpFuelType.C2)
            : null;
    }

    public override string ToString() => Green == GreenAspen ? Leafless == Green ? "D2" : "D1/D2" : Leafless.Type == Green.Type ? $"{Green.Type}" : $"{Leafless.Type}/{Green.Type}";
}

/// <summary>A day on which a fire may burn.</summary>
/// <param name="Conditions">On flat ground.</param>
/// <param name="RainMm">In the day before its noon.</param>
/// <param name="IsGreen">Whether hardwoods are in leaf.</param>
/// <param name="HasNext">In a series, whether the next row is the next day.</param>
internal sealed record FireDay(FbpConditions Conditions, double RainMm, bool IsGreen, bool HasNext);

/// <summary>A zone's fire regime. It has one of the two figures.</summary>
/// <param name="CycleYears">The years in which as much forest burns as it has.</param>
/// <param name="Ignitions">In 100 km² in a year.</param>
/// <param name="Place">Where it was given.</param>
internal sealed record FireTarget(double? CycleYears, double? Ignitions, Place Place)
{
    public static readonly Bounds CycleBounds = new(2, 100_000, "years"), IgnitionBounds = new(0, 100, "in 100 km² a year");
}

/// <summary>What fire needs to know of a landscape.</summary>
/// <param name="Zones">Every cell of the study has one.</param>
/// <param name="Targets">For each.</param>
/// <param name="Fuels">The kinds that there are.</param>
/// <param name="UnitFuels">Each analysis unit's place among them; -1 if it does not burn.</param>
internal sealed record FireMap(Zoning Zones, FireTarget[] Targets, SeasonalFuel[] Fuels, int[] UnitFuels)
{
    /// <summary>Each cell's fuel, if that is mapped and not its unit's.</summary>
    public int[]? CellFuels { get; init; }

    /// <summary>In metres; NaN in a hole. Null for flat ground.</summary>
    public float[]? ElevationsM { get; init; }

    /// <summary>None if fire is not to spread.</summary>
    public FireDay[] Weather { get; init; } = [];

    /// <summary>Whether a fire's days follow one another as they did, and are not each drawn afresh.</summary>
    public bool IsSeries { get; init; }

    /// <summary>The sizes of real fires.</summary>
    public double[] ObservedHa { get; init; } = [];
}

/// <summary>Insects that kill whole stands.</summary>
/// <param name="Cells">Where they may.</param>
/// <param name="Share">The chance of each of those in each of the years.</param>
/// <param name="Years">The first and the last.</param>
/// <param name="MinAge">Younger stands are spared.</param>
/// <param name="Hosts">For each analysis unit, whether it is attacked.</param>
/// <param name="Scenarios">Those that have it; none for all.</param>
/// <param name="Place">Its row.</param>
internal sealed record Outbreak(int[] Cells, double Share, (int First, int Last) Years, int MinAge, bool[] Hosts, string[] Scenarios, Place Place);
