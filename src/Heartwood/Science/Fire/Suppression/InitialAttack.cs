namespace Heartwood.Science.Fire;

/// <summary>Where crews start their line.</summary>
public enum Tactic
{
    /// <summary>At the head, working back along both flanks. They must outpace the head to start at all.</summary>
    Head,

    /// <summary>At the rear, working forward along both flanks.</summary>
    Rear,
}

/// <summary>A fire as it is reported, and the attack on it.</summary>
/// <param name="Fire">Its speed and shape, which stay as they are.</param>
/// <param name="ReportSizeHa">Its area at the report.</param>
/// <param name="Tactic">Where the line starts.</param>
/// <param name="Resources">Who builds it. With none, the fire escapes.</param>
/// <exception cref="InputException">A value is out of range.</exception>
public sealed record InitialAttack(FireEllipse Fire, double ReportSizeHa, Tactic Tactic, IReadOnlyList<FireResource> Resources)
{
    internal static readonly Bounds SizeBounds = new(0, 10_000_000, "ha");
    internal static readonly Bounds OffsetBounds = new(0, 1000, "m");

    /// <summary>Its area at the report.</summary>
    public double ReportSizeHa { get; init => field = SizeBounds.Check(value); } = SizeBounds.Check(ReportSizeHa);

    /// <summary>Where the line starts.</summary>
    public Tactic Tactic { get; init => field = Bounds.Named(value); } = Bounds.Named(Tactic);

    /// <summary>How far from the fire's edge the line is built; 0 for direct attack.</summary>
    public double OffsetM { get; init => field = OffsetBounds.Check(value); }

    /// <summary>The area at which the fire counts as escaped, or null for no limit.</summary>
    public double? EscapeSizeHa { get; init => field = SizeBounds.Check(value); }

    /// <summary>Travel that is added to every resource's arrival.</summary>
    public double DelayMin { get; init => field = FireResource.MinutesBounds.Check(value); }
}
