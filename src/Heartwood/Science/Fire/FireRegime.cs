using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>The two kinds of weather that a stand can burn in.</summary>
public enum Severity
{
    /// <summary>The weather of most fires.</summary>
    Moderate,

    /// <summary>The weather of the worst.</summary>
    Severe,
}

/// <summary>How often a stand burns, in what weather, and what follows.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FireRegime
{
    /// <summary>A regime with no fire.</summary>
    public static FireRegime None { get; } = new();

    /// <summary>The mean years between fires; infinity for no fire.</summary>
    public double IntervalYears { get; init => field = Stand.CheckFireInterval(value)!.Value; } = double.PositiveInfinity;

    /// <summary>The share of fires that come in severe weather. The default is an assumption, and the answer rests on it.</summary>
    public double SevereShare { get; init => field = Bounds.Share.Check(value); } = 0.25;

    /// <summary>The weather of a moderate fire.</summary>
    public FireWeather Moderate { get; init; } = new();

    /// <summary>The weather of a severe fire: by default the same with a 20 mph wind.</summary>
    public FireWeather Severe { get; init; } = new() { Wind6mKmH = 20 * Units.KmPerMile };

    /// <summary>The share of a stand that burns in moderate weather if its canopy could carry a crown fire from outside.</summary>
    public double ModerateConditionalShare { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The same in severe weather. The default is an assumption, and the answer rests on it.</summary>
    public double SevereConditionalShare { get; init => field = Bounds.Share.Check(value); } = 1;

    /// <summary>The slope of the ground.</summary>
    public double SlopePct { get; init => field = Stand.SlopeBounds.Check(value); } = 35;

    /// <summary>The surface fuel under each kind of stand.</summary>
    public FuelMatrix Fuels { get; init; } = FuelMatrix.Standard;

    /// <summary>The share of the carbon in killed trees that is emitted at once (Vanderberg 2011, after Campbell and others 2007).</summary>
    public double EmittedShare { get; init => field = Bounds.Share.Check(value); } = 0.048;

    /// <summary>The Douglas-fir saplings that follow a fire which kills everything; fewer follow a lighter one. The default is 300 an acre.</summary>
    public double RegenerationPerHa { get; init => field = new Bounds(0, 10_000, "trees/ha").Check(value); } = 300 / Units.HectaresPerAcre;

    /// <summary>Who fights the fires, or null if nobody does and each one burns the whole stand.</summary>
    public Suppression? Suppression { get; init; }

    /// <summary>The default regime with a fire every so many years on average.</summary>
    public static FireRegime Every(double years) => new() { IntervalYears = years };

    /// <summary>The chance of at least one fire in a span of years. Fires come as a Poisson process.</summary>
    public double ChanceWithin(double years) => 1 - Math.Exp(-Bounds.Amount("years").Check(years, nameof(years)) / IntervalYears);

    /// <summary>This regime with the stand's own interval, slope and area, where it has them.</summary>
    internal FireRegime For(Stand stand) => this with
    {
        IntervalYears = stand.FireIntervalYears ?? IntervalYears,
        SlopePct = stand.SlopePct ?? SlopePct,
        Suppression = Suppression is null ? null : Suppression with { StandAreaHa = stand.AreaHa ?? Suppression.StandAreaHa },
    };
}
