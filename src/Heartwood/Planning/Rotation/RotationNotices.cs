namespace Heartwood.Planning.Rotation;

/// <summary>What a user should know of a rotation's inputs and answer.</summary>
internal static class RotationNotices
{
    public static IEnumerable<Notice> For(RotationResult result)
    {
        var (problem, stand, paper) = (result.Problem, result.Stand, new RotationProblem());
        bool hasOwnYield = problem.YieldTable is not null || problem.VolumeCurve != paper.VolumeCurve;
        bool hasOwnCarbon = (problem.BiomassCurve, problem.DecayRate, problem.LitterfallRate, problem.WoodCarbonTM3) != (paper.BiomassCurve, paper.DecayRate, paper.LitterfallRate, paper.WoodCarbonTM3);
        int? overfull = Enumerable.Range(0, stand.OldestAge + 1).Cast<int?>().FirstOrDefault(age => stand.WoodCarbonTM3 * stand.VolumeM3Ha[age!.Value] > stand.BiomassTCHa[age.Value] + 1);
        int longest = result.Plans.Max(plan => plan.RotationYears ?? 0);
        int? shortest = result.Plans.Min(plan => plan.RotationYears);
        (NoticeKind, string?)[] notices =
        [
            (NoticeKind.Assumed, hasOwnYield ? null : "No yield was given, so the stand is the lodgepole pine of Asante (2011)."),
            (NoticeKind.Doubtful, hasOwnYield && problem.Species is null && problem.BiomassCurve == paper.BiomassCurve
                ? "The yield is your own, but the biomass curve is still that of the paper's pine. Give species and spatial_unit to derive it, or give biomass_curve."
                : null),
            (NoticeKind.Doubtful, problem.Species is not null && hasOwnCarbon ? "With a species, the carbon engine gives biomass_curve, decay_rate, litterfall_rate and wood_carbon, so your own were not used." : null),
            (NoticeKind.Doubtful, problem is { YieldTable: not null } && problem.VolumeCurve != paper.VolumeCurve ? "The yield table takes the place of volume_curve, which was not used." : null),
            (NoticeKind.Doubtful, overfull is null ? null : Text.Of($"At age {overfull} the timber holds more carbon than all of the biomass. Check that the two curves are of one stand.")),
            (NoticeKind.Doubtful, stand.YieldFit is { RSquared: < 0.98 } fit ? Text.Of($"The fitted curve misses the yield table by {fit.RootMeanSquareError:0.#} m³/ha on average. Look at the fit, or use the table as it is.") : null),
            (NoticeKind.OutOfRange, problem.YieldTable?.Max(point => point.Age) is { } last && longest > last ? Text.Of($"A rotation of {longest} years is beyond the yield table, which ends at {last}.") : null),
            (NoticeKind.OutOfRange, problem.YieldTable?.Where(point => point.Age > 0).Min(point => (double?)point.Age) is { } first && shortest < first ? Text.Of($"A rotation of {shortest} years is before the yield table, which starts at {first}. Add younger ages.") : null),
            (NoticeKind.Doubtful, stand.VolumeM3Ha.Max() is > 2000 and var most ? Text.Of($"The yield reaches {most:N0} m³/ha, which few forests do. If it is in cubic feet, head its column volume (ft3/ac).") : null),
            (NoticeKind.Doubtful, problem.YieldTable?.CountBy(point => point.Age).FirstOrDefault(age => age.Value > 1) is { Value: > 1 } twice ? Text.Of($"The yield table has {twice.Value} volumes at age {twice.Key}. The curve is fitted through them all.") : null),
            (NoticeKind.Doubtful, longest == stand.OldestAge ? Text.Of($"A best rotation is {longest} years only because growth is taken to stop there. Raise oldest_age.") : null),
            (NoticeKind.Doubtful, stand.DomError > 0.05 * stand.EngineDomTCHa?.Average()
                ? Text.Of($"One pool follows the engine's dead organic matter only to {stand.DomError:0.#} t C/ha, so the values and the break-even stock are rough.")
                : null),
            (NoticeKind.Assumed, double.IsFinite(problem.Fire.IntervalYears) && problem.Species is null && (problem.Fire.BiomassBurnt is null || problem.Fire.DomBurnt is null)
                ? Text.Of($"A fire is taken to burn {100 * stand.BiomassBurnt:0}% of live carbon and {100 * stand.DomBurnt:0}% of dead. The defaults are round figures, not the paper's.")
                : null),
        ];
        return notices.Where(notice => notice.Item2 is not null).Select(notice => new Notice(notice.Item1, notice.Item2!));
    }
}
