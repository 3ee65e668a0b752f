namespace Heartwood.Science.Carbon;

/// <summary>All that CBM-CFS3 knows of a stand beside its pools and its area.</summary>
internal struct CohortState
{
    /// <summary>Null where there is none, which is allowed only while nothing grows.</summary>
    public CarbonCurve? Curve;

    public LandClass LandClass;

    public Disturbance LastDisturbance;

    public int Age, YearsSinceDisturbance, RegenerationDelay;

    /// <summary>-1 on land that has never been forest.</summary>
    public int YearsInLandClass;

    /// <summary>The caller's numbers for its kind of stand, and for the event that last disturbed it.</summary>
    public int Stratum, LastEvent;

    /// <summary>False where nothing happens to carbon, as on land that has never been forest.</summary>
    public bool IsSimulated;

    /// <summary>Whether it grew in the last year.</summary>
    public bool Grew;

    public readonly bool Grows => IsSimulated && LandClass.IsForest && RegenerationDelay == 0;
}

/// <summary>What happens to a stand at the start of a year.</summary>
/// <param name="Disturbance">Null if it only changes its kind.</param>
/// <param name="Curve">The curve that it follows from now. It keeps the biomass that it has.</param>
/// <param name="Stratum">See <see cref="CohortState.Stratum"/>.</param>
/// <param name="Group">The totals that it counts in from now.</param>
internal readonly record struct Change(Disturbance? Disturbance, CarbonCurve? Curve, int Stratum, int Group)
{
    /// <summary>Years without growth, this one included. With 0, any delay that it has runs on.</summary>
    public int RegenerationDelay { get; init; }

    /// <summary>Its new age. With none, a disturbance that leaves nothing alive sets the age to 0.</summary>
    public int? ResetAge { get; init; }

    public int Event { get; init; }
}
