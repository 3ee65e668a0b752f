namespace Heartwood.Planning.Credits;

/// <summary>The factors of a problem, once the protocol has filled in its own.</summary>
public sealed record CreditTerms
{
    /// <summary>That of spruce in table 4 of British Columbia's protocol, which is near the middle of its conifers.</summary>
    private const double UsualDensityTM3 = 0.43;

    internal CreditTerms(CreditProblem problem, int years, bool cutsLess)
    {
        var (isBc, isVcs) = (Bounds.Named(problem.Protocol) == Protocol.BcFcop, problem.Protocol == Protocol.VcsVm0010);
        Check(problem);
        if (problem.AverageYears > years)
        {
            throw new InputException(new Place(nameof(problem.AverageYears)), $"the ledgers cover only {Text.Count(years, "year")}.", "Run the scenarios for a whole cutting cycle or more.");
        }
        CreditingYears = Math.Min(years, problem.CreditingYears ?? (isBc ? BcFcop.CreditingYears : isVcs ? Vcs.MostCreditingYears : years));
        MonitoringYears = Math.Min(years - CreditingYears, problem.MonitoringYears ?? (isBc ? BcFcop.MonitoringYears : years));
        Products = problem.Products ?? (isBc ? ProductRule.Lasting : problem.WoodProduct is not null ? ProductRule.Vm0010 : problem.LastingShare is not null ? ProductRule.Lasting : ProductRule.Ledger);
        WoodDensityTM3 = problem.WoodDensityTM3 ?? UsualDensityTM3;
        (StoredShare, RetiredShare) = Products switch
        {
            ProductRule.Lasting => (problem.LastingShare ?? BcFcop.LastingShare, 0),
            ProductRule.Vm0010 => Vcs.ProductShares(
                Bounds.Named(problem.WoodProduct ?? throw new InputException(new Place(nameof(problem.WoodProduct)), "VM0010's rule for products depends on their class.", "Give it.")), problem.IsBoreal, problem.MillWasteShare),
            _ => (0.0, 0.0),
        };
        MarketLeakage = problem.MarketLeakage ?? (isBc ? BcFcop.MarketLeakage(problem.Region!.Value) : isVcs && cutsLess ? Vcs.SimilarForestLeakage : 0);
        Uncertainty = problem.UncertaintyDeduction ?? (problem.HalfWidth is { } width ? Vcs.Discount(width) : Vcs.Deduction(problem.BaselineUncertainty, problem.ProjectUncertainty));
        Buffer = problem.Buffer ?? (isBc ? BcFcop.Buffer(problem.Region!.Value, problem.Mitigations, problem.FinancialRiskPoints + problem.ManagementRiskPoints) : isVcs ? Vcs.RiskRatings.Least : 0);
        if (Buffer + problem.BenefitsShare > 1)
        {
            throw new InputException(new Place(nameof(problem.BenefitsShare)), "with the buffer, it is more than the whole benefit.", "Give a smaller share.");
        }
    }

    /// <summary>No more than the ledgers have.</summary>
    public int CreditingYears { get; }

    /// <summary>Those that the ledgers have of them.</summary>
    public int MonitoringYears { get; }

    /// <summary>How products count.</summary>
    public ProductRule Products { get; }

    /// <summary>For the rules that go by volume.</summary>
    public double WoodDensityTM3 { get; }

    /// <summary>A share of the benefit that it applies to.</summary>
    public double MarketLeakage { get; }

    /// <summary>The share that is deducted.</summary>
    public double Uncertainty { get; }

    /// <summary>The share that is held back.</summary>
    public double Buffer { get; }

    /// <summary>Of the carbon in the wood cut, what is not emitted at once.</summary>
    internal double StoredShare { get; }

    /// <summary>Of that, what is emitted in the next 20 years.</summary>
    internal double RetiredShare { get; }

    /// <summary>Throws what can be known without the ledgers.</summary>
    internal static void Check(CreditProblem problem)
    {
        FaultList faults = new();
        if (problem.Protocol == Protocol.BcFcop && (problem.Region is not { } region || !Enum.IsDefined(region)))
        {
            faults.Add(new(nameof(problem.Region)), "British Columbia's leakage and buffer depend on the region.", "Give coast, southern-interior or northern-interior.");
        }
        if (problem is { Protocol: Protocol.VcsVm0010, Buffer: { } rating } && !Vcs.RiskRatings.Contains(rating))
        {
            faults.Add(new(nameof(problem.Buffer)), Text.Of($"the VCS has no risk rating of {rating:0.###}: the least is 0.12, and a project fails above 0.6."), "Give one between those, or use the custom protocol.");
        }
        if (new[] { problem.UncertaintyDeduction is not null, problem.HalfWidth is not null, problem.BaselineUncertainty + problem.ProjectUncertainty > 0 }.Count(isGiven => isGiven) > 1)
        {
            faults.Add(new(problem.HalfWidth is null ? nameof(problem.UncertaintyDeduction) : nameof(problem.HalfWidth)), "uncertainty is given in more than one way.", "Give the deduction, or the half-width, or the uncertainty of each scenario.");
        }
        faults.ThrowIfAny();
    }
}
