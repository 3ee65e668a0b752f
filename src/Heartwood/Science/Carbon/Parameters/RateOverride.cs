namespace Heartwood.Science.Carbon;

/// <summary>A study's own value for one rate or temperature.</summary>
public sealed record RateOverride
{
    /// <param name="name">One of <see cref="Names"/>, in any case.</param>
    /// <param name="value">Its new value.</param>
    /// <param name="spatialUnit">Where it applies, or null for everywhere.</param>
    /// <exception cref="InputException">There is no such rate, or the value is out of its range.</exception>
    public RateOverride(string name, double value, int? spatialUnit = null)
    {
        Name = Names.FirstOrDefault(known => Text.Key(known) == Text.Key(name)) ?? throw new InputException(
            new Place(nameof(name)), $"there is no rate \"{name}\".", Text.Nearest(name, Names) is { } near ? $"Did you mean {near}?" : "Give one such as mean_annual_temperature, stem_turnover or MediumSoil.base_decay_rate.");
        Value = RateNames.All[Name].Check(value, Name);
        SpatialUnit = Name is RateNames.ReturnInterval or RateNames.MinRotations or RateNames.MaxRotations && !double.IsInteger(value)
            ? throw new InputException(new Place(Name), Text.Of($"{value} is not a whole number."), "Give a whole number.")
            : spatialUnit;
    }

    /// <summary>What can be overridden. They are the columns of cbm_defaults.db; those of decay start with their pool's name.</summary>
    public static IReadOnlyCollection<string> Names => RateNames.All.Keys;

    /// <summary>Which rate.</summary>
    public string Name { get; }

    /// <summary>Its new value.</summary>
    public double Value { get; }

    /// <summary>Where it applies, or null for everywhere.</summary>
    public int? SpatialUnit { get; }
}

/// <summary>The name and the range of each of <see cref="SpatialUnit.Rates"/>.</summary>
internal static class RateNames
{
    public const string Temperature = "mean_annual_temperature", HistoricTemperature = "historic_mean_temperature";
    public const string ReturnInterval = "return_interval", MinRotations = "min_rotations", MaxRotations = "max_rotations", SlowMixing = "slow_mixing_rate";

    private static readonly string[] Turnover =
    [
        "stem_turnover", "sw_foliage", "hw_foliage", "sw_branch", "hw_branch", "coarse_root", "fine_root", "branch_snag_split", "coarse_ag_split", "fine_ag_split",
        "sw_stem_snag", "sw_branch_snag", "hw_stem_snag", "hw_branch_snag", SlowMixing,
    ];

    public static Dictionary<string, Bounds> All { get; } = Declare();

    public static string OfDecay(Pool pool, string figure) => $"{pool}.{figure}";

    private static Dictionary<string, Bounds> Declare()
    {
        var warmth = new Bounds(-30, 40, "°C");
        Dictionary<string, Bounds> all = new() { [Temperature] = warmth, [HistoricTemperature] = warmth, [ReturnInterval] = new(2, 5000, "years"), [MinRotations] = new(1, 200), [MaxRotations] = new(1, 200) };
        foreach (string name in Turnover)
        {
            all[name] = Bounds.Share;
        }
        foreach (var pool in PoolSet.DeadOrganicMatter.Members)
        {
            all[OfDecay(pool, "base_decay_rate")] = all[OfDecay(pool, "max_rate")] = all[OfDecay(pool, "prop_to_atmosphere")] = Bounds.Share;
            (all[OfDecay(pool, "q10")], all[OfDecay(pool, "reference_temp")]) = (new(0.1, 10), warmth);
        }
        return all;
    }
}
