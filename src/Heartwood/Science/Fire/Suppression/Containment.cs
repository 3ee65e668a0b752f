namespace Heartwood.Science.Fire;

/// <summary>How an initial attack ends.</summary>
public enum AttackEnd
{
    /// <summary>The line closes around the fire.</summary>
    Contained,

    /// <summary>The fire reaches the escape size.</summary>
    SizeLimit,

    /// <summary>The last shift ends with the line still open.</summary>
    Exhausted,

    /// <summary>The fire's edge outruns every attempt to hold it.</summary>
    Overrun,
}

/// <summary>
/// The outcome of an initial attack (Fried and Fried 1996, with the overrun test of BehavePlus 5). For an escape these are the
/// values when the size limit is reached or the last shift ends: the model gives no final size. Times are minutes from the report.
/// </summary>
/// <param name="End">How it ends.</param>
/// <param name="AttackTimeMin">When the last attempt began; null if none did.</param>
/// <param name="TimeMin">When it ends.</param>
/// <param name="AreaHa">The area inside the line, and any that is still burning freely.</param>
/// <param name="LineM">The line that holds, on both flanks.</param>
/// <param name="ResourcesUsed">How many resources had arrived.</param>
/// <param name="Cost">Their fixed and hourly costs.</param>
public sealed record Containment(AttackEnd End, double? AttackTimeMin, double TimeMin, double AreaHa, double LineM, int ResourcesUsed, double Cost)
{
    /// <summary>Whether the fire was contained.</summary>
    public bool IsContained => End == AttackEnd.Contained;

    /// <summary>Builds line until the fire is contained or escapes. After an overrun, the line is lost and the next stronger force starts afresh.</summary>
    public static Containment Of(InitialAttack attack) => Of(attack, Fireline.FineStep);

    internal static Containment Of(InitialAttack attack, double step)
    {
        var force = new Force(attack.Resources, attack.DelayMin);
        var fire = new FreeFire(attack);
        Containment Ending(AttackEnd end, double? began, double time, double areaHa, double lineM) =>
            new(end, began, time, areaHa, lineM, force.UsedBy(time), force.CostBy(time));

        double? began = null;
        for (double? next = force.NextStrongerThan(0, 0); next is { } start && start < fire.EscapeTimeMin;)
        {
            began = start;
            var line = new Fireline(attack, fire, start, step);
            var end = line.Build(force);
            if (end != AttackEnd.Overrun)
            {
                return Ending(end, began, line.TimeMin, line.AreaHa, line.LengthM);
            }
            next = force.NextStrongerThan(force.ProductionAt(start), line.TimeMin);
        }
        double time = Math.Min(fire.EscapeTimeMin, force.LastDepartureMin);
        return Ending(began is not null ? AttackEnd.Overrun : time == fire.EscapeTimeMin ? AttackEnd.SizeLimit : AttackEnd.Exhausted, began, time, fire.AreaHa(time), 0);
    }
}
