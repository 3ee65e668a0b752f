using Heartwood.Cli.Settings;
using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Numerics;
using Heartwood.Planning.Stands;
using Heartwood.Reports;

namespace Heartwood.Cli.Commands;

internal sealed record GrowStudy
{
    public InventorySource Trees { get; init; } = new();

    public GrowthProblem Problem { get; init; } = new();
}

/// <summary><c>heartwood grow</c>.</summary>
internal sealed class GrowCommand() : StudyCommand<GrowStudy>("grow", "Grow stands with ORGANON, under thinnings of your choice and no fire.")
{
    private static Syntax<Thinning> Cut => Syntax.Pair(
        "YEAR:PCT",
        "20:30",
        (year, pct, place) => new Thinning(Syntax.ParseInteger(year, place), Syntax.ParseNumber(pct.TrimEnd('%'), place)),
        thinning => Text.Of($"{thinning.Year}:{thinning.BasalAreaPct}"));

    protected override SettingList<GrowStudy> DeclareSettings() => new()
    {
        { InventorySource.Settings(InputKey), study => study.Trees, (study, trees) => study with { Trees = trees } },
        {
            new SettingList<GrowthProblem>
            {
                { "years", Syntax.Integer("YEARS"), "How long to grow, a multiple of 5.", p => p.Years, (p, v) => p with { Years = v } },
                { "thin", Cut.List(), "In this year, remove this percentage of basal area from below. May be repeated.", p => p.Thinnings, (p, v) => p with { Thinnings = v }, nameof(GrowthProblem.Thinnings) },
                { "tree_lists", Syntax.Switch, "Also write every record at every step, to tree_lists.csv.", p => p.KeepsTrees, (p, v) => p with { KeepsTrees = v } },
            },
            study => study.Problem,
            (study, problem) => study with { Problem = problem }
        },
    };

    protected override IEnumerable<string> TableNames(GrowStudy study) => GrowthTables.Names(study.Problem);

    protected override void Rehearse() => GrowthReport.Html([.. InventorySource.Rehearsal.Select(stand => StandGrower.Grow(stand, new()))]);

    protected override Findings Compute(GrowStudy study, RunContext run)
    {
        var inventory = study.Trees.Read();
        var reading = Reading.Of(inventory.Form, inventory.Files, inventory.Notices);
        var projections = Workers.Map(inventory.Stands, stand => StandGrower.Grow(stand, study.Problem), run.Options.Threads, run.Progress, run.Cancellation);
        return new(
            reading,
            projections.SelectMany(projection => projection.Notices),
            GrowthTables.Of(projections),
            GrowthAnswer.Lines(projections, run.Options.Units),
            context => GrowthReport.Html(projections, context));
    }
}
