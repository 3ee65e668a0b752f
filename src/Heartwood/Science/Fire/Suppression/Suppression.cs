using Heartwood.Science.Trees;

namespace Heartwood.Science.Fire;

/// <summary>Where the road lies from the point at which fires start.</summary>
public enum RoadSide
{
    /// <summary>Upslope. A fire runs toward it, so crews attack the head.</summary>
    Above,

    /// <summary>Downslope. A fire runs away from it, so crews attack the rear.</summary>
    Below,
}

/// <summary>When a fire counts as escaped, and what it then burns.</summary>
public enum EscapeRule
{
    /// <summary>When it grows as large as the stand, or the crews fail. It burns the whole stand, as a fire that nobody fights does.</summary>
    Stand,

    /// <summary>
    /// The rule behind Vanderberg (2011), Tables 4.4 and 4.5: when it outgrows an ellipse that reaches the end of the stand. It burns only
    /// that ellipse, so a fire that starts near the top does little harm with or without crews.
    /// </summary>
    Thesis,
}

/// <summary>The crews that fight a stand's fires, and the road that they come by (Vanderberg 2011, chapter 4).</summary>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record Suppression
{
    internal static readonly Bounds DistanceBounds = new(0, 100_000, "m"), TravelBounds = new(0.1, 500, "km/h"), ReportBounds = new(0, 10_000, "minutes");

    /// <summary>The length over the width of the thesis's stand, and of the ellipse in its escape rule.</summary>
    private const double ThesisShape = 2.5;

    /// <summary>The thesis's seven resources reach the road in 30 to 150 minutes and go on at 1 mph. The fire is an hour old when reported.</summary>
    public static Suppression Conservative { get; } = new()
    {
        Resources = Array.ConvertAll(CoefficientRow.Load("thesis_resources"), row =>
            new FireResource(row.Text("resource"), 60 * row["arrival_at_road_h"], 1000 * row["production_km_h"], 60 * row["duration_h"])
            {
                FixedCost = row["fixed_cost"],
                HourlyCost = row["hourly_cost"],
            }),
    };

    /// <summary>The same resources wait at the road and go on at 3 mph. The fire is six minutes old when reported.</summary>
    public static Suppression ImmediateAction { get; } = new()
    {
        Resources = [.. Conservative.Resources.Select(resource => resource with { ArrivalMin = 0 })],
        ReportTimeMin = 6,
        TravelKmH = 3 * Units.KmPerMile,
    };

    /// <summary>Every fire is put out before it kills a tree. The thesis gives its air tankers no production or working time, and so no cost.</summary>
    public static Suppression ZeroMortality { get; } = new() { IsPerfect = true, ReportTimeMin = 6 };

    /// <summary>Who comes. Each one's arrival is at the road.</summary>
    public IReadOnlyList<FireResource> Resources { get; init => field = [.. value]; } = [];

    /// <summary>Whether every fire is put out at once, at no cost: the limit of what suppression could do.</summary>
    public bool IsPerfect { get; init; }

    /// <summary>How long a fire burns before it is reported.</summary>
    public double ReportTimeMin { get; init => field = ReportBounds.Check(value); } = 60;

    /// <summary>The speed of every resource from the road to the fire.</summary>
    public double TravelKmH { get; init => field = TravelBounds.Check(value); } = Units.KmPerMile;

    /// <summary>Where the road is.</summary>
    public RoadSide Road { get; init => field = Bounds.Named(value); }

    /// <summary>From the road to where fires start, or null for half of the stand's length.</summary>
    public double? RoadDistanceM { get; init => field = DistanceBounds.Check(value); }

    /// <summary>The size of a stand that has no area of its own. The default is the thesis's 256 acres.</summary>
    public double StandAreaHa { get; init => field = Stand.AreaBounds.Check(value); } = 256 * Units.HectaresPerAcre;

    /// <summary>The stand's length up the slope, or null for that of a rectangle 2.5 times as long as it is wide.</summary>
    public double? SlopeLengthM { get; init => field = (DistanceBounds with { Least = 1 }).Check(value); }

    /// <summary>When a fire has escaped.</summary>
    public EscapeRule Escape { get; init => field = Bounds.Named(value); }

    /// <summary>The distance from the road that is used.</summary>
    public double DistanceM => RoadDistanceM ?? DistanceShare * LengthM;

    /// <summary>The distance as a share of the stand's length, where none is given in metres.</summary>
    internal double DistanceShare { get; init; } = 0.5;

    internal double LengthM => SlopeLengthM ?? Math.Sqrt(ThesisShape * StandAreaHa * Units.SquareMetresPerHectare);

    /// <summary>The thesis's eight positions: a road at the top or the bottom of the stand, and fires that start at the four lower quarter points.</summary>
    internal IReadOnlyList<Suppression> AtEachRoad() =>
    [
        .. from road in Enum.GetValues<RoadSide>()
           from quarter in Enumerable.Range(road == RoadSide.Above ? 1 : 0, 4)
           select this with { Road = road, RoadDistanceM = null, DistanceShare = quarter / 4.0 },
    ];

    /// <summary>What these crews make of a fire that runs upslope, or else downslope.</summary>
    public FoughtFire Fight(FireEllipse fire, bool runsUpslope = true)
    {
        CheckWhole();
        return Fight(fire, runsUpslope, Fireline.FineStep);
    }

    private double TravelMin => 0.06 * DistanceM / TravelKmH;

    internal FoughtFire Fight(FireEllipse fire, bool runsUpslope, double step)
    {
        var tactic = runsUpslope == (Road == RoadSide.Above) ? Tactic.Head : Tactic.Rear;
        if (IsPerfect)
        {
            return new(tactic, IsContained: true, 0, 0, 0);
        }
        double runM = tactic == Tactic.Head ? DistanceM : LengthM - DistanceM;
        double escapeHa = Math.Min(StandAreaHa, Escape == EscapeRule.Stand ? StandAreaHa : Math.PI / 4 * runM * runM / ThesisShape / Units.SquareMetresPerHectare);
        double Size(double areaHa) => Math.Min(areaHa, InitialAttack.SizeBounds.Most);
        var attack = new InitialAttack(fire, Size(fire.AreaHa(ReportTimeMin)), tactic, Resources) { EscapeSizeHa = Size(escapeHa), DelayMin = TravelMin };
        var outcome = Containment.Of(attack, step);

        // As in the thesis, a fire that escapes has called out everyone, even those who had not yet reached it.
        double onTheirWay = outcome.IsContained ? 0 : Resources.Where(resource => resource.ArrivalMin + attack.DelayMin >= outcome.TimeMin).Sum(resource => resource.FixedCost);
        double burnedHa = outcome.IsContained ? outcome.AreaHa : escapeHa;
        return new(tactic, outcome.IsContained, burnedHa, burnedHa / StandAreaHa, outcome.Cost + onTheirWay);
    }

    /// <summary>Checks what no single value can show.</summary>
    internal void CheckWhole()
    {
        if (Escape == EscapeRule.Thesis && DistanceM > LengthM * (1 + 1e-9))
        {
            throw new InputException(
                new Place(nameof(RoadDistanceM)),
                Text.Of($"{DistanceM:0.#} m is more than the stand's length of {LengthM:0.#} m, and the thesis's escape rule has the road at its edge."),
                "Give a shorter distance or a longer stand, or use the other escape rule.");
        }
        if (TravelMin > FireResource.MinutesBounds.Most)
        {
            throw new InputException(new Place(nameof(RoadDistanceM)), Text.Of($"crews would take months to cover {DistanceM:0} m."), "Check the stand's area, the distance and the speed of travel.");
        }
    }
}

/// <summary>One fire in a stand, after initial attack.</summary>
/// <param name="Tactic">Where the crews met it.</param>
/// <param name="IsContained">False if it escaped.</param>
/// <param name="BurnedHa">The area of the stand that it burns.</param>
/// <param name="BurnedShare">The same as a share of the stand.</param>
/// <param name="Cost">Of the initial attack alone. Fighting an escaped fire costs more, which is not counted.</param>
public sealed record FoughtFire(Tactic Tactic, bool IsContained, double BurnedHa, double BurnedShare, double Cost);
