using static Heartwood.Science.Fire.FbpFuelType;

namespace Heartwood.Science.Fire;

/// <summary>An FBP fuel type, with the particulars that some types have. The defaults are those of cffdrs.</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record FbpFuel(FbpFuelType Type)
{
    /// <summary>What the system gives in place of a consumption or a rate of spread of 0.</summary>
    internal const double Trace = 1e-6;

    internal static readonly Bounds GrassLoadBounds = new(0.001, 10, "kg/m²");

    private static readonly CoefficientRow[] Table = CoefficientRow.Load("fbp_fuel_types");
    private static readonly Coefficients[] ByType = Array.ConvertAll(Enum.GetNames<FbpFuelType>(), code => new Coefficients(Table.First(row => row.Text("code") == code)));

    /// <summary>The fuel type.</summary>
    public FbpFuelType Type { get; init => field = Bounds.Named(value); } = Bounds.Named(Type);

    /// <summary>The conifers' share of M1 and M2.</summary>
    public double ConiferPct { get; init => field = Bounds.Percent.Check(value); } = 50;

    /// <summary>The dead balsam fir's share of M3 and M4.</summary>
    public double DeadFirPct { get; init => field = Bounds.Percent.Check(value); } = 35;

    /// <summary>The share of the grass of O1a and O1b that is dead.</summary>
    public double GrassCuringPct { get; init => field = Bounds.Percent.Check(value); } = 80;

    /// <summary>The grass of O1a and O1b.</summary>
    public double GrassLoadKgM2 { get; init => field = GrassLoadBounds.Check(value); } = 0.35;

    /// <summary>The height of the live crowns' base, or null for the type's own.</summary>
    public double? CrownBaseHeightM { get; init => field = Canopy.HeightBounds.Check(value); }

    /// <summary>Whether the type has crowns that can burn.</summary>
    public bool HasCrowns => Own.CrownLoadKgM2 > 0;

    internal bool IsGrass => Type is O1a or O1b;

    internal double CrownBaseM => CrownBaseHeightM ?? Own.CrownBaseM;

    internal double CrownLoadKgM2 => Own.CrownLoadKgM2 * Mix.Share;

    private Coefficients Own => ByType[(int)Type];

    /// <summary>A mixedwood is a share of one curve and the rest aspen, which in leaf carries fire a fifth as fast.</summary>
    private (Coefficients Curve, double Share, double AspenFactor) Mix => Type switch
    {
        M1 or M2 => (ByType[(int)C2], ConiferPct / 100, Type == M1 ? 1 : 0.2),
        M3 or M4 => (Own, DeadFirPct / 100, Type == M3 ? 1 : 0.2),
        _ => (Own, 1, 0),
    };

    private static Coefficients Aspen => ByType[(int)D1];

    private double CuringFactor => !IsGrass ? 1 : GrassCuringPct < 58.8 ? 0.005 * (Math.Exp(0.061 * GrassCuringPct) - 1) : 0.176 + 0.02 * (GrassCuringPct - 58.8);

    /// <summary>1 - exp(-x), the form of most of the system's curves.</summary>
    internal static double Rise(double x) => 1 - Math.Exp(-x);

    /// <summary>SFC. The 2009 report misprints the sign of C1's exponent below an FFMC of 84.</summary>
    internal double SurfaceConsumptionKgM2(double ffmc, double bui) => Positive(Type switch
    {
        C1 => 0.75 + (ffmc > 84 ? 0.75 : -0.75) * Math.Sqrt(Rise(0.23 * Math.Abs(ffmc - 84))),
        C7 => 2 * Rise(0.104 * Math.Max(0, ffmc - 70)) + Own.Consumption(bui),
        M1 or M2 => double.Lerp(Aspen.Consumption(bui), Mix.Curve.Consumption(bui), Mix.Share),
        O1a or O1b => GrassLoadKgM2,
        _ => Own.Consumption(bui),
    });

    /// <summary>RSI: the spread of a surface fire before the effect of buildup.</summary>
    internal double InitialSpreadMMin(double isi)
    {
        var (curve, share, aspenFactor) = Mix;
        return CuringFactor * share * curve.Spread(isi) + (share < 1 ? (1 - share) * aspenFactor * Aspen.Spread(isi) : 0);
    }

    /// <summary>BE.</summary>
    internal double BuildupEffect(double bui) => bui > 0 ? Math.Exp(50 * Own.LnQ * (1 / bui - 1 / Own.UsualBui)) : 1;

    /// <summary>ISF: the ISI on flat ground that spreads fire as fast as a slope does with no wind.</summary>
    /// <param name="slopeFactor">SF.</param>
    /// <param name="calmIsi">ISZ.</param>
    /// <param name="calmSpreadMMin">The spread on flat ground with no wind, where it is not that of the type's own curve.</param>
    internal double SlopeIsi(double slopeFactor, double calmIsi, double? calmSpreadMMin)
    {
        var (curve, share, _) = Mix;
        return share * curve.IsiFor(slopeFactor * (calmSpreadMMin ?? curve.Spread(calmIsi))) + (share < 1 ? (1 - share) * Aspen.IsiFor(slopeFactor * Aspen.Spread(calmIsi)) : 0);
    }

    internal static double Positive(double value) => value > 0 ? value : Trace;

    private sealed class Coefficients(CoefficientRow row)
    {
        private readonly double a = row["a"], b = row["b"], c = row["c"];
        private readonly double load1 = row["load_1"], rate1 = row["rate_1"], power1 = row["power_1"], load2 = row["load_2"], rate2 = row["rate_2"];

        public double LnQ { get; } = Math.Log(row["q"]);

        public double UsualBui { get; } = row["bui0"];

        public double CrownBaseM { get; } = row["crown_base_m"];

        public double CrownLoadKgM2 { get; } = row["crown_load_kg_m2"];

        public double Spread(double isi) => a * Math.Pow(Rise(b * isi), c);

        public double IsiFor(double spread) => -Math.Log(Math.Max(0.01, 1 - Math.Pow(spread / a, 1 / c))) / b;

        public double Consumption(double bui) => load1 * Math.Pow(Rise(rate1 * bui), power1) + load2 * Rise(rate2 * bui);
    }
}
