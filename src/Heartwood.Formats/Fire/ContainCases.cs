using Heartwood.Formats.Cases;
using Heartwood.Formats.Tables;
using Heartwood.Science.Fire;

namespace Heartwood.Formats.Fire;

/// <summary>The cases of <c>fire contain</c>. A fire's speed and shape are given, or come from a surface fire.</summary>
internal sealed class ContainCases(FuelCatalogue fuels, ResourceTable resources) : SingleCaseModel<InitialAttack, (InitialAttack Attack, Containment Outcome)>
{
    private static readonly CaseInput Set = CaseInput.Word(new("resource_set"), "Which set of the resources table fights the fire, if it has several.");
    private static readonly CaseInput Approach = CaseInput.Word(new("tactic"), "Where crews start: head or rear.");
    private static readonly CaseInput ReportSize = CaseInput.Number("ha", new("report_size", "size_at_report") { Bounds = InitialAttack.SizeBounds, Unit = Unit.Hectare }, "The fire's area when it is reported.");
    private static readonly CaseInput ReportTime = CaseInput.Number("min", new("report_time") { Bounds = Suppression.ReportBounds, Unit = Unit.Minute }, "Or how long it has burned by then.");
    private static readonly CaseInput Spread = CaseInput.Number(
        "m_min", new("spread", "rate_of_spread", "ros") { Bounds = new(0, 10_000, "m/min"), Unit = Unit.MetrePerMinute }, "The speed of its head. If not given, it comes from the surface fire that the last inputs describe.");
    private static readonly CaseInput Shape = CaseInput.Number("", new("length_to_width", "length_to_width_ratio") { Bounds = new(1, 50) }, "Its length over its width.");
    private static readonly CaseInput Law = CaseInput.Word(new("shape_law"), "For a surface fire's shape: anderson as in Behave, or linear as in BehavePlus 5.", "anderson");
    private static readonly CaseInput Offset = CaseInput.Number(
        "m", new("attack_offset") { Bounds = InitialAttack.OffsetBounds, Unit = Unit.Metre, Lookalike = new("the attack is direct", "offset") }, "How far from the fire's edge line is built.", 0);
    private static readonly CaseInput EscapeSize = CaseInput.Number(
        "ha", new("escape_size") { Bounds = InitialAttack.SizeBounds, Unit = Unit.Hectare, Lookalike = new("there is no limit to the fire's size", "escape") }, "The area at which it counts as escaped, if there is one.");
    private static readonly CaseInput Travel = CaseInput.Number(
        "min", new("travel_time") { Bounds = FireResource.MinutesBounds, Unit = Unit.Minute, Lookalike = new("no time is added to the arrivals", "travel", "delay") }, "Time to add to every resource's arrival, if any.");

    private static readonly Func<string, Tactic> TacticOf = Words.Of<Tactic>("a tactic", tactic => Text.Word(tactic));
    private static readonly Func<string, ShapeLaw> LawOf = Words.Of<ShapeLaw>("a law of shape", law => Text.Word(law));

    private enum ShapeLaw
    {
        Anderson,
        Linear,
    }

    public static CaseInput[] Inputs { get; } = [SurfaceInputs.Id, Set, Approach, ReportSize, ReportTime, Spread, Shape, Offset, EscapeSize, Travel, Law, .. SurfaceInputs.All];

    protected override Output[] Outputs =>
    [
        new(Spread.Key, r => r.Attack.Fire.HeadSpreadMMin),
        new(Shape.Key, r => r.Attack.Fire.LengthToWidth),
        new(ReportSize.Key, r => r.Attack.ReportSizeHa),
        new("status", r => r.Outcome.IsContained ? "contained" : "escaped"),
        new("attack_time_min", r => r.Outcome.AttackTimeMin),
        new("time_min", r => r.Outcome.TimeMin),
        new("area_ha", r => r.Outcome.AreaHa),
        new("line_m", r => r.Outcome.LineM),
        new("resources_used", r => (double)r.Outcome.ResourcesUsed),
        new("cost_usd", r => r.Outcome.Cost),
        new("escape_reason", r => r.Outcome.IsContained ? null : Text.Word(r.Outcome.End)),
    ];

    protected override InitialAttack Read(Case given)
    {
        var fire = FireOf(given);
        if (given.Has(ReportSize) && given.Has(ReportTime))
        {
            given.Refuse(ReportTime, "the fire has both a size and an age at its report.", "Keep one.");
        }
        double size = given.Given(ReportTime).Number is { } age ? Math.Min(fire.AreaHa(age), InitialAttack.SizeBounds.Most) : given.Number(ReportSize, $"give {ReportTime.Key}");
        var crews = given.Has(Set) || resources.HasSeveralSets ? given.Word(Set, resources.Of) : resources.Of(null);
        return new(fire, size, given.Word(Approach, TacticOf), crews ?? [])
        {
            OffsetM = given.Number(Offset),
            EscapeSizeHa = given.Given(EscapeSize).Number,
            DelayMin = given.Given(Travel).Number ?? 0,
        };
    }

    protected override (InitialAttack, Containment) Run(InitialAttack one) => (one, Containment.Of(one));

    private FireEllipse FireOf(Case given)
    {
        if (given.Has(Spread) || !given.Has(SurfaceInputs.Fuel))
        {
            if (given.Has(Spread))
            {
                given.Override(Spread, [Law, .. SurfaceInputs.All]);
            }
            const string OtherWay = "give a fuel_model and its weather";
            return new(given.Number(Spread, OtherWay), given.Number(Shape, given.Has(Spread) ? null : OtherWay));
        }
        var surface = SurfaceFire.Of(SurfaceInputs.Read(given, fuels, scorches: false));
        if (given.Has(Shape))
        {
            given.Override(Shape, Law);
        }
        return given.Given(Shape).Number is { } shape ? new(surface.SpreadMMin, shape) : given.Word(Law, LawOf) == ShapeLaw.Linear ? surface.LinearEllipse : surface.Ellipse;
    }
}
