using Heartwood.Numerics;
using MathNet.Numerics.Distributions;

namespace Heartwood.Planning.Estate;

/// <summary>Makes one plan, or tests one once. Threads may share it, each with its own estate.</summary>
internal sealed class PlanMaker(EstateSetup setup, CancellationToken cancellation)
{
    /// <summary>A limit that is set at an optimum is eased by this share, or rounding could put it out of reach.</summary>
    public const double Slack = 1e-8;

    private readonly EstateProblem problem = setup.Problem;
    private readonly StatedProgram stated = new(setup);

    /// <summary>The best plan with fire at its mean; null if there is none.</summary>
    public SolvedPlan? Optimised(Estate estate, EstateCase plan, bool mustExist)
    {
        var (history, burnt, program) = (new History(estate), setup.BurntShare(plan.FireCycleYears), stated.For(plan));
        if (Solved(history, program, burnt, mustExist && Eased(plan) is null) is not var (optimum, rows))
        {
            return Eased(plan) is { } eased ? Optimised(estate, eased, mustExist) : null;
        }
        if (plan.CutM3Year is double.PositiveInfinity && problem.Objective != EstateObjective.Timber)
        {
            return Optimised(estate, Held(plan, optimum.Gain / setup.Years), mustExist);
        }
        return SolvedPlan.Of(plan, optimum, history, burnt) with
        {
            ShadowPrices = [.. rows.Rows.Index().Where(row => row.Item.Constraint is not null)
                .Select(row => new ShadowPrice(row.Item.Constraint!.Wording, row.Item.Period, row.Item.Side, program.Objective.Sign * optimum.ShadowPrice(row.Index)))],
            Misses = [.. rows.Misses.GroupBy(miss => (Constraint)miss.Owner).Select(goal => (goal.Key.Wording, goal.Sum(miss => optimum.Variables[miss]))).Where(goal => goal.Item2 > 1e-6)],
        };
    }

    /// <summary>Runs a plan with fire at its mean: by its rule, or where plans are optimised, as <paramref name="solved"/> has it.</summary>
    public EstateScenario Plan(Estate estate, EstateCase plan, SolvedPlan? solved)
    {
        var scenario = new EstateScenario(plan.Name, plan.FireCycleYears, EstateStatus.Infeasible) { CutM3Year = CutOf(plan, solved) };
        if (solved is null)
        {
            return problem.Mode == EstateMode.Optimize ? scenario : Simulated(new(estate), plan, scenario);
        }
        var (history, program) = (solved.Follow(estate, setup.BurntShare(plan.FireCycleYears)), stated.For(solved.Case));
        if (solved.Case.LetsSalvageExceed)
        {
            scenario.Notices.Add(new(NoticeKind.Doubtful, Text.Of($"At a cut of {solved.Case.CutM3Year:N0} m³ a year, salvage alone can be more than the cut, so that plan's harvest goes above it.")));
        }
        if (program.Constraints.FirstOrDefault(constraint => constraint.Periods.Runs.Any(run => Interval.Resolved(run.First, setup.Periods) > setup.Periods || Interval.Resolved(run.Last, setup.Periods) > setup.Periods)) is { } late)
        {
            scenario.Notices.Add(new(NoticeKind.Doubtful, Text.Of($"The horizon is {Text.Count(setup.Periods, "period")}, so what {late.Wording} asks of later ones is left out.")));
        }
        var (sign, start) = (program.Objective.Sign, history.Land[0].Keys.ToArray());
        return Described(history, solved.Levels.ToDictionary(), scenario with
        {
            Status = EstateStatus.Optimal,
            Program = program,
            Objective = program.Objective == StatedProgram.MostStock ? TotalHarvest(history) : sign * solved.Gain,
            ShadowPrices = solved.ShadowPrices,
            LandValues = solved.LandValues.ToDictionary(land => start[land.Land], land => sign * land.Value),
            Misses = solved.Misses,
        });
    }

    /// <summary>The carbon of the best plan, and the most that any plan within the constraints has.</summary>
    public (double Least, double Most) CarbonRange(Estate estate, EstateCase plan)
    {
        var most = Solved(new(estate), stated.For(plan) with { Objective = stated.MostCarbon }, setup.BurntShare(plan.FireCycleYears), mustExist: true)!.Value.Optimum;
        return (setup.Counted(Plan(estate, plan, Optimised(estate, plan, mustExist: true)).Periods, period => period.LinearCarbonTC!.Value), most.Gain);
    }

    /// <summary>Each period is planned for the mean fire, to the same horizon. Then that period's actions are taken, and a random share burns.</summary>
    public EstateReplicate Test(Estate estate, EstateCase plan, SolvedPlan? solved, int number)
    {
        var (history, mean, random) = (new History(estate), setup.BurntShare(plan.FireCycleYears), new RandomStream(problem.Seed, Text.Of($"replicate {number}")));
        EstateProgram[] programs = problem.Mode == EstateMode.Optimize ? [.. new[] { Held(plan, CutOf(plan, solved)), Eased(Held(plan, CutOf(plan, solved))) }.OfType<EstateCase>().Select(one => stated.For(one))] : [];
        while (history.Next <= setup.Periods)
        {
            var actions = programs.Length > 0 ? programs.Select(program => Solved(history, program, mean, mustExist: false)?.Optimum).FirstOrDefault(optimum => optimum is not null)?.Actions(history)
                : Ruled(history, plan, mean, new()) is (var flows, false) ? flows : null;
            if (actions is null)
            {
                break;
            }
            history.Advance(actions, RandomShare(mean, problem.FireVariation, random.Next()));
        }
        var carbon = setup.Carbon.Account(history, plan.Name, cancellation);
        return new(history.Next <= setup.Periods ? history.Next : null, new EstateDigest(setup, history).Periods(carbon, null)) { Ledger = carbon.Ledger with { Replicate = number } };
    }

    /// <summary>A quantile of the beta distribution with a mean and a coefficient of variation. A share cannot vary more than one that is all or nothing.</summary>
    internal static double RandomShare(double mean, double variation, double quantile) => variation < 0.01 ? mean
        : Math.Max(0.1, (1 - mean) / (mean * variation * variation) - 1) is var size ? Bisection.Root(share => Beta.CDF(size * mean, size * (1 - mean), share) - quantile, 0, 1) : 0;

    private static EstateCase Held(EstateCase plan, double? found) => plan.CutM3Year is double.PositiveInfinity ? plan with { CutM3Year = found * (1 - Slack) } : plan;

    /// <summary>The cut that was given, or the largest that was found.</summary>
    private double? CutOf(EstateCase plan, SolvedPlan? solved) => (solved?.Case ?? plan).CutM3Year is var cut && cut is double.PositiveInfinity ? solved?.Gain / setup.Years : cut;

    /// <summary>Too much salvage is no reason for a cut to fail. This is what to try next, if anything.</summary>
    private EstateCase? Eased(EstateCase plan) => problem.SalvageShare > 0 && plan is { CutM3Year: < double.PositiveInfinity, LetsSalvageExceed: false } ? plan with { LetsSalvageExceed = true } : null;

    private double TotalHarvest(History history) => Enumerable.Range(0, history.Next).Sum(period => history.Sum(setup.Harvest, period));

    private (Optimum Optimum, ProgramRows Rows)? Solved(History history, EstateProgram program, double burnt, bool mustExist)
    {
        var rows = new ProgramRows(program, history);
        var optimum = new Optimum(history, program, (rows.Gain, rows.Rows), burnt, cancellation);
        return optimum.Status == ProgramStatus.Optimal ? (optimum, rows)
            : optimum.Status == ProgramStatus.Unbounded ? throw new InputException(program.Objective.Place, "the objective has no limit.", "Limit each level that it counts, and make a penalty count against it.")
            : mustExist ? throw new InfeasibleException($"{Conflict.Explain(history, program, burnt, cancellation)} {setup.ChainDoubt}".TrimEnd())
            : null;
    }

    private (List<Flow> Flows, bool IsShort) Ruled(History history, EstateCase plan, double burnt, FaultList faults) => problem.Mode switch
    {
        EstateMode.Replay => (Scheduling.Replayed(history, problem.Schedule!.Lines.Where(line => line.Period == history.Next), faults), false),
        EstateMode.OldestFirst => Scheduling.OldestFirst(
            history, plan.CutM3Year is { } cut ? [new(setup.Harvest, cut * setup.Model.PeriodYears, Interval.All, setup.HarvestActions, setup.Model.Place)] : setup.Model.Queue!.Value, burnt),
        _ => ([], false),
    };

    private EstateScenario Simulated(History history, EstateCase plan, EstateScenario scenario)
    {
        var (burnt, faults, missed) = (setup.BurntShare(plan.FireCycleYears), new FaultList(), new List<int>());
        while (history.Next <= setup.Periods)
        {
            cancellation.ThrowIfCancellationRequested();
            var (flows, isShort) = Ruled(history, plan, burnt, faults);
            faults.ThrowIfAny();
            missed.AddRange(isShort ? [history.Next] : []);
            history.Advance(flows, burnt);
        }
        if (missed.Count > 0 && problem.Cases.Count() == 1)
        {
            scenario.Notices.Add(new(NoticeKind.Doubtful, Text.Of($"Too little is operable to meet the target in {Text.Count(missed.Count, "period")}, first in period {missed[0]}. What is missed is not made up later.")));
        }
        if (problem.Schedule?.Lines.Count(line => line.Period > setup.Periods) is > 0 and int late)
        {
            scenario.Notices.Add(new(NoticeKind.Skipped, Text.Of($"The run ends in period {setup.Periods}, so it leaves out {Text.Count(late, "line")} of the schedule.")));
        }
        scenario = scenario with { Status = missed.Count > 0 ? EstateStatus.Shortfall : EstateStatus.Simulated, Objective = TotalHarvest(history) };
        return problem.Mode == EstateMode.Replay ? Scored(history, plan, scenario) : Described(history, null, scenario);
    }

    /// <summary>A replay is scored by the objective that an optimiser would have had. Only levels and the misses of goals are left to solve for.</summary>
    private EstateScenario Scored(History history, EstateCase plan, EstateScenario scenario)
    {
        try
        {
            var program = stated.For(plan, ownObjective: !problem.Schedule!.IsForStatedFlow);
            var rows = new ProgramRows(program, history);
            if (rows.Broken.DistinctBy(row => row.Constraint).Select(row => Text.Of($"{row.Constraint!.Wording}, first in period {row.Period} by {row.Excess:#,0.###}")).ToList() is { Count: > 0 } broken)
            {
                scenario.Notices.Add(new(NoticeKind.Doubtful, $"The schedule breaks {Text.List(broken, most: 5)}."));
            }
            var open = rows.Rows.FindAll(row => row.Constraint is null or { Goal: not null } || row.Sum.Terms.Keys.Any(unknown => unknown is Variable { Owner: string }));
            if (new Optimum(history, program, (rows.Gain, open), 0, cancellation) is { Status: ProgramStatus.Optimal } optimum)
            {
                return Described(history, optimum.Variables, scenario with { Program = program, Objective = program.Objective.Sign * optimum.Gain });
            }
        }
        catch (InputException error)
        {
            scenario.Notices.Add(new(NoticeKind.Skipped, $"The model's objective cannot be worked out, so the objective given is the total harvest. {error.Faults[0]}"));
        }
        return Described(history, null, scenario);
    }

    private EstateScenario Described(History history, IReadOnlyDictionary<Variable, double>? levels, EstateScenario scenario)
    {
        var (digest, carbon) = (new EstateDigest(setup, history), setup.Carbon.Account(history, scenario.Name, cancellation));
        scenario.Notices.AddRange(digest.Notices(carbon));
        return scenario with
        {
            History = history,
            Periods = digest.Periods(carbon, problem.PlansForCarbon ? setup.Carbon.LinearStocks(history) : null),
            Outputs = digest.Outputs(levels, scenario.Notices),
            Ledger = carbon.Ledger,
            Budget = carbon.Budget,
        };
    }
}
