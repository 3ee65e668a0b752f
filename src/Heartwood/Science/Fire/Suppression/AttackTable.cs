using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>What crews make of a fire, in the form that can be averaged over a stand's fuels.</summary>
/// <param name="BurnedShare">The share of the stand that burns.</param>
/// <param name="Escaped">1 if the fire escapes, 0 if not.</param>
/// <param name="CostPerHa">The cost, over the stand's area.</param>
internal readonly record struct AttackOutcome(float BurnedShare, float Escaped, float CostPerHa)
{
    public static AttackOutcome Unfought => new(1, 1, 0);

    public static AttackOutcome Of(FoughtFire fire, Suppression suppression) => new((float)fire.BurnedShare, fire.IsContained ? 0 : 1, (float)(fire.Cost / suppression.StandAreaHa));

    /// <summary>Exact where the two agree.</summary>
    [MethodImpl(Compile.Inline)]
    public AttackOutcome Toward(AttackOutcome other, float share) => new(
        BurnedShare + share * (other.BurnedShare - BurnedShare), Escaped + share * (other.Escaped - Escaped), CostPerHa + share * (other.CostPerHa - CostPerHa));
}

/// <summary>
/// Containment by a fire's speed and shape. A solve meets some 100,000 fires, so they are interpolated on a grid whose points are
/// simulated when first needed. That also spreads the jump from contained to escaped over one step of the grid. Threads share one.
/// </summary>
internal sealed class AttackTable(Suppression suppression)
{
    /// <summary>In the logarithm of speed, and the inverse hyperbolic cosine of shape: area is smooth in that, even for a round fire.</summary>
    private const double SpeedStep = 0.02, ShapeStep = 0.08;

    /// <summary>From 0.01 to 1,600 m/min, and up to a length of 50 widths.</summary>
    private const int Speeds = 600, Shapes = 58;
    private const double LeastSpreadMMin = 0.01;

    /// <summary>It moves an area by less than the interpolation does.</summary>
    private const double CoarseStep = 5 * Fireline.FineStep;

    /// <summary>By direction and shape, and then by speed. A point is the same whichever thread makes it, and is stored whole.</summary>
    private readonly StrongBox<AttackOutcome>?[]?[] points = new StrongBox<AttackOutcome>?[]?[2 * (Shapes + 1)];

    [MethodImpl(Compile.Kernel)]
    public AttackOutcome At(double spreadMMin, double lengthToWidth, bool runsUpslope)
    {
        double x = Math.Clamp(Math.Log(spreadMMin / LeastSpreadMMin) / SpeedStep, 0, Speeds - 1), y = Math.Clamp(Math.Log(lengthToWidth + Math.Sqrt(lengthToWidth * lengthToWidth - 1)) / ShapeStep, 0, Shapes - 1);
        int speed = (int)x, shape = (int)y;
        float faster = (float)(x - speed);
        var rounder = Point(speed, shape, runsUpslope).Toward(Point(speed + 1, shape, runsUpslope), faster);
        return rounder.Toward(Point(speed, shape + 1, runsUpslope).Toward(Point(speed + 1, shape + 1, runsUpslope), faster), (float)(y - shape));
    }

    [MethodImpl(Compile.Inline)]
    private AttackOutcome Point(int speed, int shape, bool runsUpslope) =>
        ((points[2 * shape + (runsUpslope ? 0 : 1)] ??= new StrongBox<AttackOutcome>?[Speeds + 1])[speed] ??= Simulate(speed, shape, runsUpslope)).Value;

    private StrongBox<AttackOutcome> Simulate(int speed, int shape, bool runsUpslope) =>
        new(AttackOutcome.Of(suppression.Fight(new(LeastSpreadMMin * Math.Exp(speed * SpeedStep), Math.Cosh(shape * ShapeStep)), runsUpslope, CoarseStep), suppression));
}
