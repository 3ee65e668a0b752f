namespace Heartwood.Science.Fire;

/// <summary>A reported fire that nobody hinders. Distances are metres from its ignition point, and times minutes from the report.</summary>
internal readonly struct FreeFire
{
    /// <summary>A fire with no size or no speed has no shape to follow, so it is given a trace of each.</summary>
    private const double LeastHeadM = 0.001, LeastSpreadMMin = 1e-6;

    private readonly double headAtReportM, hectaresPerHeadSquared;

    public FreeFire(InitialAttack attack)
    {
        double shape = attack.Fire.LengthToWidth;
        Eccentricity = Math.Sqrt(1 - 1 / (shape * shape));
        SpreadMMin = Math.Max(attack.Fire.HeadSpreadMMin, LeastSpreadMMin);
        hectaresPerHeadSquared = Math.PI / (shape * (1 + Eccentricity) * (1 + Eccentricity)) / Units.SquareMetresPerHectare;
        headAtReportM = Math.Max(Math.Sqrt(attack.ReportSizeHa / hectaresPerHeadSquared), LeastHeadM);
        EscapeTimeMin = attack.EscapeSizeHa is { } limit ? Math.Max(0, (Math.Sqrt(limit / hectaresPerHeadSquared) - headAtReportM) / SpreadMMin) : double.PositiveInfinity;
    }

    public double Eccentricity { get; }

    public double SpreadMMin { get; }

    /// <summary>When it reaches the escape size; infinite if there is none.</summary>
    public double EscapeTimeMin { get; }

    public double HeadM(double time) => headAtReportM + SpreadMMin * time;

    public double AreaHa(double time) => hectaresPerHeadSquared * HeadM(time) * HeadM(time);
}
