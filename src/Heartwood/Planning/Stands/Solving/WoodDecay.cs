namespace Heartwood.Planning.Stands.Solving;

/// <summary>How dead wood and products dwindle from stage to stage, under a problem's growth model.</summary>
internal sealed class WoodDecay
{
    /// <summary>The thesis's Table 3.6 has dead wood decay at 3% a year, and its program keeps 71% of it a stage. Other rates scale that.</summary>
    private const double ThesisDeadKept = 0.71, ThesisDeadRate = 0.03;

    /// <summary>In the thesis this share of products decays in a straight line, and the rest lasts for ever.</summary>
    private const double ThesisPerishableShare = 0.75;

    public WoodDecay(StandProblem problem)
    {
        var wood = problem.Wood;
        DeadKept = problem.IsThesis ? Math.Pow(ThesisDeadKept, wood.DeadDecayRate / ThesisDeadRate) : Math.Exp(-wood.DeadDecayRate * problem.StageYears);
        CarriesFireKill = !problem.IsThesis;
        if (problem.IsThesis && (wood.ProductClasses is not null || wood.LandfillShare > 0))
        {
            throw new InputException(new Place(nameof(wood.ProductClasses)), "the thesis's model has its own rule for products, with no classes and no landfill.", "Leave those out, or use the default model.");
        }
        double[] stored = wood.Products.StoredShares(problem.Stages * problem.StageYears);
        ProductsLeft =
        [
            .. Enumerable.Range(0, problem.Stages + 1)
                .Select(stages => problem.IsThesis ? 1 - ThesisPerishableShare * Math.Min(1, wood.ProductDecayRate * problem.StageYears * stages) : stored[stages * problem.StageYears]),
        ];
    }

    /// <summary>The share of dead wood that lasts a stage.</summary>
    public double DeadKept { get; }

    /// <summary>False in the thesis, where the wood that a fire kills is gone by the next stage.</summary>
    public bool CarriesFireKill { get; }

    /// <summary>By age in stages: the share of products that is left.</summary>
    public double[] ProductsLeft { get; }
}
