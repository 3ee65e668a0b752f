using System.Runtime.CompilerServices;
using Heartwood.Numerics;

namespace Heartwood.Science.Fire;

/// <summary>
/// One attempt to build line around a growing ellipse, along both flanks alike (Fried and Fried 1996). The state is the ellipse's
/// parametric angle u where line is being built: 0 at the head and π at the rear. The origin is the ignition point.
/// </summary>
internal sealed class Fireline
{
    /// <summary>The most by which a step turns the angle, in radians. It keeps areas within 0.01% of the exact solution.</summary>
    public const double FineStep = 0.005;

    private const double LeastLead = 1e-10;

    private readonly FreeFire fire;
    private readonly double e, aspect, roundness, offset, direction, endAngle, escapeHa, step;
    private Tip tip;

    public Fireline(InitialAttack attack, FreeFire fire, double startMin, double step)
    {
        (this.fire, this.step, e, offset, escapeHa) = (fire, step, fire.Eccentricity, attack.OffsetM, attack.EscapeSizeHa ?? double.PositiveInfinity);
        (aspect, roundness) = (Math.Sqrt((1 - e) / (1 + e)), 1 / attack.Fire.LengthToWidth);
        (direction, endAngle) = attack.Tactic == Tactic.Head ? (1, Math.PI) : (-1, 0);
        tip = At(startMin, Math.PI - endAngle);
    }

    public double TimeMin => tip.Time;

    public double LengthM => 2 * tip.Length;

    public double AreaHa => 2 * Math.Abs(tip.Swept) / Units.SquareMetresPerHectare + tip.OpenHa;

    public AttackEnd Build(Force force)
    {
        while (tip.Time < force.LastDepartureMin)
        {
            // Half of the force works on each flank.
            if (Work(0.5 * force.ProductionAt(tip.Time) / fire.SpreadMMin, force.NextChangeAfter(tip.Time)) is { } end)
            {
                return end;
            }
        }
        return AttackEnd.Exhausted;
    }

    /// <summary>Builds line at a constant pace, a multiple of the head's speed. Returns null if the attempt is still on at the given time.</summary>
    [MethodImpl(Compile.Kernel)]
    private AttackEnd? Work(double pace, double until)
    {
        while (tip.Time < until)
        {
            double cos = Math.Cos(tip.Angle);
            if (Lead(pace, cos) <= LeastLead)
            {
                return AttackEnd.Overrun;
            }

            // The equation is stiff at the head of a narrow fire, so there the fire may grow by less in a step.
            double head = fire.HeadM(tip.Time), turning = Turning(pace, head, tip.Angle);
            double run = Math.Min(step / Math.Abs(turning), head * Math.Min(2 * step, 0.25 * Math.Max(1 - e * cos, 1e-3)));
            double time = Math.Min(until, Math.Max(tip.Time + run / fire.SpreadMMin, Math.BitIncrement(tip.Time)));
            double angle = tip.Angle + RungeKutta(pace, head, turning, (time - tip.Time) * fire.SpreadMMin);
            bool closes = direction * (angle - endAngle) >= 0;
            if (closes)
            {
                (time, angle) = (double.Lerp(tip.Time, time, (endAngle - tip.Angle) / (angle - tip.Angle)), endAngle);
            }
            var (before, areaBefore) = (tip, AreaHa);
            tip = After(before, time, angle);
            if (AreaHa >= escapeHa)
            {
                double part = PiecewiseLinear.Ramp((escapeHa - areaBefore) / (AreaHa - areaBefore));
                tip = After(before, double.Lerp(before.Time, time, part), double.Lerp(before.Angle, angle, part));
                return AttackEnd.SizeLimit;
            }
            if (closes)
            {
                return AttackEnd.Contained;
            }
        }
        return null;
    }

    /// <summary>G: positive while line can be built faster than the edge moves.</summary>
    [MethodImpl(Compile.Inline)]
    private double Lead(double pace, double cos) => pace * pace * (1 - e * cos) / (1 + e * cos) - aspect * aspect;

    /// <summary>du/dh: how the angle turns as the free head advances.</summary>
    [MethodImpl(Compile.Kernel)]
    private double Turning(double pace, double head, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        double flat = 1 - e * e * cos * cos, widening = offset == 0 ? 0 : (1 - e) * offset * roundness / (flat * Math.Sqrt(flat));
        return (e * sin + direction * (1 + e) * Math.Sqrt(double.MaxNative(0, Lead(pace, cos)))) / ((1 - e * cos) * (head + widening));
    }

    [MethodImpl(Compile.Inline)]
    private double RungeKutta(double pace, double head, double k1, double run)
    {
        double k2 = Turning(pace, head + run / 2, tip.Angle + run / 2 * k1), k3 = Turning(pace, head + run / 2, tip.Angle + run / 2 * k2);
        return run / 6 * (k1 + 2 * k2 + 2 * k3 + Turning(pace, head + run, tip.Angle + run * k3));
    }

    [MethodImpl(Compile.Kernel)]
    private Tip At(double time, double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        double head = fire.HeadM(time), outward = offset == 0 ? 0 : offset / double.Hypot(sin, roundness * cos);
        double openShare = direction < 0 ? angle - sin * cos : Math.PI - angle + sin * cos;
        return new(time, angle, head * (cos + e) / (1 + e) + outward * roundness * cos, (head * aspect + outward) * sin, fire.AreaHa(time) * Math.Max(0, openShare) / Math.PI);
    }

    [MethodImpl(Compile.Inline)]
    private Tip After(in Tip last, double time, double angle)
    {
        var next = At(time, angle);
        double dx = next.X - last.X, dy = next.Y - last.Y;
        return next with { Swept = last.Swept + dx * (next.Y + last.Y) / 2, Length = last.Length + Math.Sqrt(dx * dx + dy * dy) };
    }

    /// <summary>The end of the line on one flank.</summary>
    /// <param name="Time">Minutes from the report.</param>
    /// <param name="Angle">u.</param>
    /// <param name="X">Along the heading.</param>
    /// <param name="Y">Across it.</param>
    /// <param name="OpenHa">The part of the ellipse that the line has not yet reached.</param>
    /// <param name="Swept">∫ y dx along the line so far.</param>
    /// <param name="Length">The length of that line.</param>
    private readonly record struct Tip(double Time, double Angle, double X, double Y, double OpenHa, double Swept = 0, double Length = 0);
}
