namespace Heartwood.Planning.Rotation;

/// <summary>Fire that comes at a constant rate whatever the stand's age, as in Reed (1984). The stand is replanted at once.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record StandReplacingFire
{
    /// <summary>Mean years between fires; infinity for none.</summary>
    public double IntervalYears { get; init => field = double.IsPositiveInfinity(value) ? value : new Bounds(1, 100_000, "years").Check(value); } = double.PositiveInfinity;

    /// <summary>The share of live carbon that burns. The rest dies. If null, the engine's, or else 0.2.</summary>
    public double? BiomassBurnt { get; init => field = Bounds.Share.Check(value); }

    /// <summary>The share of dead organic matter that burns. If null, the engine's, or else 0.1.</summary>
    public double? DomBurnt { get; init => field = Bounds.Share.Check(value); }
}
