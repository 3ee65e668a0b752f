namespace Heartwood.Planning.Credits;

/// <summary>A scenario's carbon.</summary>
/// <param name="Expected">Its ledger.</param>
/// <param name="Replicates">Those of single futures, each with its <see cref="Ledger.Replicate"/>. There may be none.</param>
public sealed record ScenarioLedgers(Ledger Expected, params IReadOnlyList<Ledger> Replicates);

/// <summary>The credits that a project could earn against a baseline. It is an estimate from a model, and no issuance.</summary>
public sealed class CreditEstimate
{
    private CreditEstimate(ScenarioLedgers baseline, ScenarioLedgers project, CreditProblem problem, CancellationToken cancellation)
    {
        (Baseline, Project, Problem, Pair) = (baseline, project, problem, LedgerPair.Of(baseline.Expected, project.Expected));
        Terms = new(problem, Pair.Project.Length, cutsLess: Pair.Project.Sum(year => year.HarvestM3) < (1 - 1e-6) * Pair.Baseline.Sum(year => year.HarvestM3));
        var years = Run(Pair);
        Years = years;
        Value = (problem.CarbonPrice ?? problem.TimberPricePerM3) is null ? null : CreditValue.Of(problem, years.AsSpan(0, Terms.CreditingYears + Terms.MonitoringYears));
        Risk = RiskOf(cancellation);
    }

    /// <summary>What would have happened.</summary>
    public ScenarioLedgers Baseline { get; }

    /// <summary>What is done instead.</summary>
    public ScenarioLedgers Project { get; }

    /// <summary>What was asked.</summary>
    public CreditProblem Problem { get; }

    /// <summary>The factors that were used.</summary>
    public CreditTerms Terms { get; }

    /// <summary>From the expected ledgers, for each year after the first.</summary>
    public IReadOnlyList<CreditYear> Years { get; }

    /// <summary>Null unless the project has two or more replicates.</summary>
    public CreditRisk? Risk { get; }

    /// <summary>Null with no prices.</summary>
    public CreditValue? Value { get; }

    /// <summary>What to know before trusting it.</summary>
    public IReadOnlyList<Notice> Notices => field ??= [.. CreditNotices.For(this)];

    internal LedgerPair Pair { get; }

    /// <summary>Whether each replicate of the project is set against the baseline's of the same number.</summary>
    internal bool IsPaired => Baseline.Replicates.Count > 0 && !Problem.FixesBaseline;

    /// <summary>Applies a protocol to the expected ledgers, and to each replicate.</summary>
    /// <exception cref="InputException">A ledger does not close, the two start or end in different years, or the settings do not fit the protocol.</exception>
    public static CreditEstimate Of(ScenarioLedgers baseline, ScenarioLedgers project, CreditProblem problem, CancellationToken cancellation = default) => new(baseline, project, problem, cancellation);

    /// <summary>The sum of a figure over the crediting period.</summary>
    public double Total(Func<CreditYear, double> figure) => Years.Take(Terms.CreditingYears).Sum(figure);

    private CreditYear[] Run(LedgerPair pair) => new Crediting(Problem, Terms).Run(pair, Project.Expected.Rows[0].Year, Math.Max(Project.Expected.Rows[0].StockTC, Project.Expected.Rows[^1].StockTC));

    private CreditRisk? RiskOf(CancellationToken cancellation)
    {
        var others = Baseline.Replicates.ToLookup(ledger => ledger.Replicate);
        var own = Project.Replicates.Where(ledger => !IsPaired || others.Contains(ledger.Replicate)).ToList();
        if (own.Count < 2)
        {
            return null;
        }
        double[][] benefits = [.. Years.Select(_ => new double[own.Count])];
        var futures = new CreditFuture[own.Count];
        foreach (var (index, ledger) in own.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var years = Run(LedgerPair.Of(IsPaired ? others[ledger.Replicate].First() : Baseline.Expected, ledger));
            if (years.Length != Years.Count || ledger.Rows[0].Year != Project.Expected.Rows[0].Year)
            {
                throw new InputException(LedgerPair.PlaceOf(ledger, ledger.Rows.Count - 1), "this replicate does not cover the same years as its scenario's ledger.", "Give ledgers and replicates of one run.");
            }
            futures[index] = CreditFuture.Of(ledger.Replicate ?? index + 1, years);
            for (int year = 0; year < years.Length; year++)
            {
                benefits[year][index] = years[year].Net + (year > 0 ? benefits[year - 1][index] : 0);
            }
        }
        return new(futures, benefits);
    }
}
